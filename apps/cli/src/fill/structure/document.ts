import { type Engine, InfillError, type RootScope } from "@infill/core";
import { checkObject, compileObject } from "@infill/objects";
import type { Data } from "../../input/data/load.js";
import { NO_ANCHOR } from "../../input/formats/tree.js";
import { fromInfill, Problem, type Source } from "../../system/problem.js";
import {
  type Document,
  type Filler,
  lineEndOf,
  type Manner,
  starter,
} from "../document/document.js";
import type { Includes } from "../document/includes.js";
import { inTurn, settle } from "../document/pending.js";
import type { Language } from "../engine/language.js";
import type { Dialect } from "./dialect.js";
import { printFile, type Result } from "./file.js";
import { pair } from "./filled.js";
import { printLine } from "./line.js";
import { place, spanAt } from "./place.js";
import { StructureReader } from "./read.js";
import { rowNamesIn } from "./row-names.js";
import { toTemplate } from "./tagged.js";

/** A JSON or YAML template, which is filled by its structure so that the result is always valid. */
export function structuredDocument(
  source: Source,
  dialect: Dialect,
  syntax: Language,
  templates: Includes,
): Document {
  const { text } = source;
  const reader = new StructureReader(source, dialect, syntax);
  const roots = reader.read().map((part) => ({ part, template: toTemplate(part, source) }));
  const rowNames = rowNamesIn(
    roots.map(({ part }) => part),
    syntax,
  );
  const lineEnd = lineEndOf(text);
  const unit = dialect.name === "json" ? /[\r\n]([ \t]+)["'\w{[]/.exec(text)?.[1] : undefined;
  const mayLoseAnchor =
    dialect.name === "yaml" && /[\s[,]\*\S/.test(text) && /#each|#if|:else|omit\(/.test(text);

  function print(values: unknown[], data: Data, scope: RootScope, isRecord: boolean): string {
    const printing = { source, dialect, lineEnd, unit, data, scope, rowNames };
    const results = roots.map(({ part }, index): Result => {
      const value = values[index];
      return [part, value === undefined ? undefined : pair(value, part, scope)];
    });
    if (isRecord && dialect.name === "json") {
      const filled = results[0]?.[1];
      return filled ? printLine(filled, printing) : "";
    }
    const output = printFile(results, printing);
    if (mayLoseAnchor) requireAnchors(output, source, dialect, syntax);
    return output;
  }

  function compile(engine: Engine, manner: Manner): Filler {
    const start = starter(engine, manner);
    const compiled = roots.map(({ part, template }) => {
      const reword = (error: unknown): unknown =>
        error instanceof InfillError
          ? (templates.place(error) ?? place(error, part, source))
          : error;
      try {
        return { reword, object: compileObject(template, { engine, templates }) };
      } catch (error) {
        throw reword(error);
      }
    });
    const fillAll = (scope: RootScope): unknown[] | Promise<unknown[]> =>
      inTurn(compiled.length, (index) => {
        const { object, reword } = compiled[index] as (typeof compiled)[number];
        return settle(
          () => object.fill(scope),
          (value) => value,
          reword,
        );
      });
    const inFile = (error: unknown): unknown =>
      error instanceof InfillError ? fromInfill(error).with({ file: source.name }) : error;
    return {
      variables: compiled.flatMap(({ object }) => object.variables),
      fill: (data, options) =>
        start(data, options, (scope) =>
          settle(
            () => fillAll(scope),
            (values) => print(values, data, scope, manner.isRecord),
            inFile,
          ),
        ),
    };
  }

  return {
    texts: reader.texts,
    conditions: reader.conditions,
    subjects: roots.map(({ part, template }) => ({
      // In a list, a document that is one string is still filled as a value, and not as text.
      template: part.kind === "leaf" ? [template] : (template as object),
      spanOf: (spot) => spanAt(spot, part, source),
    })),
    check: (engine, data) =>
      roots.flatMap(({ part, template }) =>
        checkObject(template, { engine, templates, data }).map(
          (error) => templates.place(error) ?? place(error, part, source),
        ),
      ),
    compile,
  };
}

function requireAnchors(
  output: string,
  { name }: Source,
  dialect: Dialect,
  syntax: Language,
): void {
  try {
    new StructureReader({ name, text: output }, dialect, syntax).read();
  } catch (error) {
    if (!(error instanceof Problem) || !error.message.startsWith(NO_ANCHOR)) return;
    const reason = "An alias is left whose anchor has been omitted";
    throw new Problem(reason, {
      code: "plugin",
      file: name,
      token: error.details.excerpt?.match(/\*\S+/)?.[0],
    });
  }
}
