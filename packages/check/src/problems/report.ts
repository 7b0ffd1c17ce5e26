import { InfillError, type Key, type Place, type Span } from "@infill/core";
import { charge } from "../budget.js";
import type { Dialect } from "../source/dialect.js";
import type { Language, MessageId } from "./english.js";
import type { Fixer } from "./fixes.js";
import type { Params, Problem, ProblemCode } from "./problem.js";
import { word } from "./wording.js";

const MAX_PROBLEMS = 1000;
const WARNINGS = ["never-true", "always-true", "doubtful", "prints-json", "foreign-syntax"];

/** A source in which problems are found, and how the check came to it. */
export interface Site {
  readonly source: string;
  readonly name: string | undefined;
  readonly dialect: Dialect;
  readonly includedFrom?: readonly Place[] | undefined;
  /** In an object template: which string it is, and how many came before. */
  readonly within?: {
    readonly path: readonly Key[];
    readonly inKey: boolean;
    readonly order: number;
  };
}

export interface Finding {
  readonly id: MessageId;
  readonly params: Params;
  readonly fix?: Fixer | undefined;
  readonly severity?: Problem["severity"] | undefined;
}

/** Collects the problems of one check, each once. */
export class Report {
  readonly #found = new Map<string, { problem: Problem; order: readonly number[] }>();
  readonly #lineStarts = new Map<string, number[]>();
  #last: Problem | undefined;

  constructor(readonly language: Language) {}

  get size(): number {
    return this.#found.size;
  }

  add(site: Site, span: Span, { id, params, fix, severity }: Finding): void {
    charge(40);
    const { name, includedFrom, within } = site;
    const key = JSON.stringify([name, within?.order, span.start, id, params]);
    if (this.#found.has(key)) return;
    if (this.size === MAX_PROBLEMS) {
      throw new InfillError("limit", `Stopped after ${MAX_PROBLEMS} problems`);
    }
    const code = id.split(".")[0] as ProblemCode;
    const edit = fix?.(site.source, span, site.dialect);
    const problem: Problem = {
      severity: severity ?? (WARNINGS.includes(code) ? "warning" : "error"),
      code,
      message: word(this.language, id, params),
      messageId: id,
      params,
      ...this.locate(site, span),
      ...(edit && { fix: edit }),
      ...(includedFrom?.length && { includedFrom }),
      ...(within && { path: within.path, inKey: within.inKey }),
    };
    const way = (includedFrom ?? []).map((place) => place.start).reverse();
    this.#found.set(key, { problem, order: [within?.order ?? 0, ...way, span.start] });
  }

  /** Forgets all but the first so many. */
  truncate(size: number): void {
    charge(this.size);
    for (const key of [...this.#found.keys()].slice(size)) this.#found.delete(key);
  }

  /** Notes the limit that ended the check. */
  stop({ reason }: InfillError, template: string | undefined): void {
    const params = { reason };
    const message = word(this.language, "limit", params);
    const place = { template, line: 1, column: 1, start: 0, end: 0 };
    this.#last = {
      severity: "error",
      code: "limit",
      message,
      messageId: "limit",
      params,
      ...place,
    };
  }

  /** In the order of the source, with those of an include where it is included. */
  list(): Problem[] {
    const sorted = [...this.#found.values()].sort(({ order: a }, { order: b }) => {
      const index = a.findIndex((offset, i) => offset !== b[i]);
      return index < 0 ? a.length - b.length : (a[index] as number) - (b[index] ?? -1);
    });
    return [...sorted.map(({ problem }) => problem), ...(this.#last ? [this.#last] : [])];
  }

  locate({ source, name }: Site, { start, end }: Span): Omit<Place, "note"> {
    const starts = this.#lineStarts.get(source) ?? lineStartsOf(source);
    this.#lineStarts.set(source, starts);
    let line = 1;
    for (let beyond = starts.length; line < beyond; ) {
      const middle = (line + beyond) >> 1;
      if ((starts[middle] as number) <= start) line = middle + 1;
      else beyond = middle;
    }
    return { template: name, line, column: start - (starts[line - 1] as number) + 1, start, end };
  }
}

function lineStartsOf(source: string): number[] {
  return [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
}
