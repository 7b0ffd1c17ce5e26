import type { Template } from "liquidjs";
import type { ConvertOptions } from "../model.js";
import type { Notes } from "../notes.js";
import { Draft, type Mark } from "../write/draft.js";
import { datum, type Expr, type Facts, named, toName } from "../write/expression.js";
import type { Survey } from "./survey.js";

export interface Loop {
  /** Where its tag starts. */
  readonly offset: number;
  readonly variable: string;
  readonly items: Expr;
  readonly item: Facts;
  /** Tags to write before the loop, and at the start of each item. */
  readonly before: Set<string>;
  readonly atItem: Set<string>;
  readonly assigns: Set<string>;
  /** The names that `break` and `continue` set, and the tags that set them. */
  readonly flags: Map<string, string>;
  readonly jumps: Mark[];
}

/** Converts a body, and gives the tags that must come before the one that ends it. */
export type ConvertBody = (templates: readonly Template[], state: State) => string[];

/** Where one pass over a template stands. */
export class State {
  readonly draft = new Draft();
  /** Outermost first. */
  readonly loops: Loop[] = [];
  /** Names that must be set to 0 at the top. */
  readonly counters = new Set<string>();
  /** Names that have been assigned on every way to here. */
  sure = new Set<string>();
  /** The flags that the statements so far may have raised, in the innermost loop. */
  raised = new Set<string>();
  /** Whether blocks fill a layout, as opposed to being its slots. */
  fillsLayout = false;
  /** Where the tag or output that is being converted starts. */
  offset = 0;
  readonly #words: Set<string>;
  readonly #made = new Map<string, string>();

  constructor(
    readonly notes: Notes,
    readonly survey: Survey,
    readonly options: ConvertOptions,
    readonly convertBody: ConvertBody,
  ) {
    this.#words = new Set(notes.source.match(/[\w-]+/g));
  }

  body(templates: readonly Template[]): string[] {
    return this.convertBody(templates, this);
  }

  note(message: string): void {
    this.notes.add(message, this.offset);
  }

  noteOnce(message: string): void {
    this.notes.addOnce(message, this.offset);
  }

  /** A name that the template does not use. The same `purpose` gives the same name. */
  makeName(wish: string, purpose = wish): string {
    let name = this.#made.get(purpose);
    if (name) return name;
    name = toName(wish);
    for (let count = 2; this.#words.has(name); count++) name = toName(`${wish}${count}`);
    this.#words.add(name);
    this.#made.set(purpose, name);
    return name;
  }

  loopOf(variable: string): Loop | undefined {
    return this.loops.findLast((loop) => loop.variable === variable);
  }

  read(name: string): Expr {
    const loop = this.loopOf(name);
    if (loop) return named(toName(name), loop.item);
    if (this.sure.has(name)) return named(toName(name), this.survey.factsOf(name));
    this.survey.outliving.add(name);
    return this.survey.isAssigned(name) ? named(toName(name)) : datum(name);
  }

  /** Records an assignment, and gives the name to write. */
  assign(name: string, facts: Facts): string {
    if (this.loopOf(name))
      this.note(`In Liquid the loop's "${name}" hid this assignment. Now it changes the item`);
    this.survey.assign(name, facts);
    this.sure.add(name);
    this.loops[0]?.assigns.add(name);
    return toName(name);
  }
}
