import type { Engine, InfillError, RootScope, Syntax } from "@infill/core";
import { checkObject, compileObject } from "@infill/objects";
import {
  type Data,
  type Document,
  type Filler,
  fromInfill,
  inTemplate,
  inTurn,
  isInfillError,
  lineEndOf,
  locate,
  type Manner,
  Problem,
  type Source,
  type Span,
  settle,
  starter,
} from "../startup.js";
import { apartFrom } from "./block.js";
import type { Dialect } from "./dialect.js";
import { type Filled, pair } from "./filled.js";
import { type Leaf, type Part, soleDirective } from "./layout.js";
import { printLine } from "./line.js";
import { printIn } from "./print.js";
import { StructureReader } from "./read.js";
import { partAt, toTemplate } from "./tagged.js";

/** A JSON or YAML template, which is filled by its structure so that the result is always valid. */
export function structuredDocument(source: Source, dialect: Dialect, syntax: Syntax): Document {
  const { text } = source;
  const reader = new StructureReader(source, dialect, syntax);
  const roots = reader.read().map((part) => ({ part, template: toTemplate(part, source) }));
  const lineEnd = lineEndOf(text);
  const unit = dialect.name === "json" ? /[\r\n]([ \t]+)["'\w{[]/.exec(text)?.[1] : undefined;
  const mayLoseAnchor =
    dialect.name === "yaml" && /[\s[,]\*\S/.test(text) && /#each|#if|omit\(/.test(text);

  function print(values: unknown[], data: Data, scope: RootScope, isRecord: boolean): string {
    const printing = { source, dialect, lineEnd, unit, data, scope };
    let output = "";
    let at = 0;
    let last: Filled | undefined;
    for (const [index, { part }] of roots.entries()) {
      const value = values[index];
      const filled = pair(value, part, scope);
      if (isRecord && dialect.name === "json")
        return value === undefined ? "" : printLine(filled, printing);
      const lineStart = part.start - locate(text.slice(at, part.start), part.start - at).column + 1;
      const gap = text.slice(lineStart, part.start);
      const slot = { part, gap, trail: "", indent: 0, inFlow: false, follows: "start" } as const;
      // Among several documents, one whose `#if` fails is left empty, which tools skip.
      const isSkipped =
        roots.length > 1 &&
        !!soleDirective(part) &&
        filled.kind === "map" &&
        !filled.entries.length;
      const isOmitted = dialect.name === "yaml" && (value === undefined || isSkipped);
      output +=
        apartFrom(last, text.slice(at, lineStart), at, 0) +
        (isOmitted ? gap : printIn(slot, filled, printing));
      at = part.end;
      last = filled;
    }
    output += apartFrom(last, text.slice(at), at, 0);
    if (mayLoseAnchor) requireAnchors(output, source, dialect, syntax);
    return output;
  }

  function compile(engine: Engine, manner: Manner): Filler {
    const start = starter(engine, manner);
    const compiled = roots.map(({ part, template }) => {
      const reword = (error: unknown): unknown =>
        isInfillError(error) ? place(error, part, source) : error;
      try {
        return { reword, object: compileObject(template, { engine }) };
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
      isInfillError(error) ? fromInfill(error).with({ file: source.name }) : error;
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
    check: (engine, data) =>
      roots.flatMap(({ part, template }) =>
        checkObject(template, { engine, data }).map((error) => place(error, part, source)),
      ),
    compile,
  };
}

/** Turns a path in the object template, and offsets in its string, into a place in the file. */
function place(error: InfillError, root: Part, source: Source): Problem {
  const part = partAt(root, error.path ?? [], !!error.inKey);
  if (!("holes" in part)) return inTemplate(source, { start: part.start, end: part.start }, error);
  const { start = 0, end = 0, token = "" } = error;
  // The offsets may be those in a grammar's rule, and then the whole leaf is to blame.
  const isOwn = !!token && part.text.startsWith(token.slice(0, 2), start);
  const problem = inTemplate(source, isOwn ? spanOf(part, start, end, source) : part, error);
  return isOwn ? problem : problem.with({ token: source.text.slice(part.start, part.end) });
}

function spanOf(leaf: Leaf, start: number, end: number, { text }: Source): Span {
  const hole = leaf.holes.findLast(({ offset }) => offset <= start);
  if (hole?.offset === start) return hole;
  const from = hole?.end ?? leaf.start;
  const found = text.slice(from, leaf.end).indexOf(leaf.text.slice(start, start + 2));
  return found < 0
    ? leaf
    : { start: from + found, end: Math.min(from + found + end - start, leaf.end) };
}

function requireAnchors(output: string, { name }: Source, dialect: Dialect, syntax: Syntax): void {
  try {
    new StructureReader({ name, text: output }, dialect, syntax).read();
  } catch (error) {
    if (!(error instanceof Problem) || !error.message.includes("alias has no anchor")) return;
    const reason = "An alias is left whose anchor has been omitted";
    throw new Problem(reason, {
      code: "plugin",
      file: name,
      token: error.details.excerpt?.match(/\*\S+/)?.[0],
    });
  }
}
