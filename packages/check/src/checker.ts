import {
  checkOptions,
  type Delimiters,
  type Engine,
  InfillError,
  type Syntax,
  type Templates,
} from "@infill/core";
import { checkStructure, checkText, type Job, type Subject } from "./analysis/run.js";
import { withBudget } from "./budget.js";
import { type CatalogOptions, type CatalogProblem, checkCatalog } from "./catalog.js";
import { closerAt } from "./editor/close.js";
import { type Completion, complete } from "./editor/complete.js";
import { describe, type Explanation } from "./editor/describe.js";
import { type Field, fieldsAt } from "./editor/fields.js";
import { type Highlight, highlight } from "./editor/highlight.js";
import type { Problem } from "./problems/problem.js";
import { languageOf } from "./problems/wording.js";
import { readSchema } from "./schema/read.js";
import { sampleOf } from "./schema/sample.js";
import type { Schema } from "./schema/standard.js";
import { Dialect } from "./source/dialect.js";

/** Options of `createChecker`. */
export interface CheckerOptions {
  /** Of the data. Without it, all that needs none is still checked. */
  readonly schema?: Schema | undefined;
  /** Of the messages: Russian for `ru`, else English. The default is the engine's. */
  readonly locale?: string | undefined;
  /** The engine's pairs, for an editor. Needed only for one that @infill/delimiters lacks. */
  readonly delimiters?: readonly Delimiters[] | undefined;
}

/** How one template is read, as in `engine.compile`. */
export interface SourceOptions {
  /** Names the template in problems. */
  readonly name?: string | undefined;
  /** Another syntax than the engine's. */
  readonly syntax?: Syntax | undefined;
  /** Where its includes are looked for, before the plugin's own templates. */
  readonly templates?: Templates | undefined;
  /** With `false`, the keys of an object template are left alone. */
  readonly keys?: boolean | undefined;
}

/** Checks templates against one schema, and answers an editor. Its methods need no `this`. */
export interface Checker {
  readonly engine: Engine;
  /** The pairs that the engine's syntax is known to read. */
  readonly delimiters: readonly Delimiters[];
  /** The problems of a source or an object template, in order. */
  check(template: string | object, options?: SourceOptions): Problem[];
  /** The problems of every message, given by locale as to `createCatalog`. */
  checkCatalog(messages: object, options?: CatalogOptions): CatalogProblem[];
  /** Data that fits the schema, for a preview. */
  sample(): unknown;
  /** What may be written at an offset. */
  complete(source: string, offset: number, options?: SourceOptions): Completion;
  /** The name, filter, operator or block at an offset. */
  describe(source: string, offset: number, options?: SourceOptions): Explanation | undefined;
  /** The stretches to colour. */
  highlight(source: string, options?: SourceOptions): Highlight[];
  /** What closes the opening delimiter or the block's opener that ends at an offset, if nothing does yet. */
  close(source: string, offset: number, options?: SourceOptions): string | undefined;
  /** The fields to offer in a menu. At an offset in a source, also those of a loop's item. */
  fields(source?: string, offset?: number, options?: SourceOptions): Field[];
}

/** Builds a checker for the templates of an engine. */
export function createChecker(engine: Engine, options: CheckerOptions = {}): Checker {
  if (typeof engine?.parse !== "function") throw refuse("engine", "made by createEngine");
  checkOptions(options, ["schema", "locale", "delimiters"]);
  const { schema, locale = engine.settings.locale, delimiters = [] } = options;
  if (typeof locale !== "string") throw refuse("locale", 'a language tag such as "ru"');
  if (!Array.isArray(delimiters) || !delimiters.every(Array.isArray)) {
    throw refuse("delimiters", 'a list of pairs, such as [["<?", "?>"]]');
  }
  const dialect = new Dialect(engine, engine.settings.syntax, options.delimiters);
  const job: Job = {
    engine,
    dialect,
    hasSchema: schema !== undefined,
    data: readSchema(schema),
    language: languageOf(locale),
  };
  const dialects = new WeakMap<Syntax, Dialect>([[dialect.syntax, dialect]]);

  function subjectOf(source: string, given: SourceOptions = {}): Subject {
    checkOptions(given, ["name", "syntax", "templates", "keys"]);
    if (typeof source !== "string") throw new InfillError("config", "A template must be a string");
    const { name, syntax = dialect.syntax, templates } = given;
    const own = dialects.get(syntax) ?? new Dialect(engine, syntax, options.delimiters);
    dialects.set(syntax, own);
    return { source, name, dialect: own, templates };
  }

  return Object.freeze({
    engine,
    get delimiters() {
      return dialect.pairs;
    },
    check: (template, given) =>
      typeof template === "object" && template !== null
        ? checkStructure(job, subjectOf("", given), template, given?.keys)
        : checkText(job, subjectOf(template, given)),
    checkCatalog(messages, given = {}) {
      checkOptions(given, ["schemas"]);
      return checkCatalog(job, messages, given);
    },
    sample: () => withBudget(() => sampleOf(job.data())),
    complete: (source, offset, given) =>
      complete(job, subjectOf(source, given), within(source, offset)),
    describe: (source, offset, given) =>
      describe(job, subjectOf(source, given), within(source, offset)),
    highlight: (source, given) => highlight(source, subjectOf(source, given).dialect),
    close(source, offset, given) {
      const subject = subjectOf(source, given);
      return closerAt(source, within(source, offset), subject.dialect);
    },
    fields: (source = "", offset = source.length, given = {}) =>
      fieldsAt(job, subjectOf(source, given), within(source, offset)),
  } satisfies Checker);
}

function within(source: string, offset: number): number {
  if (Number.isInteger(offset) && offset >= 0 && offset <= source.length) return offset;
  throw refuse("offset", `a whole number from 0 to ${source.length}`);
}

function refuse(setting: string, expected: string): InfillError {
  return new InfillError("config", `"${setting}" must be ${expected}`, { setting });
}
