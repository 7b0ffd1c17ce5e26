import type { Scope } from "@infill/core";
import type { Choice, Rule } from "./rule.js";

/** Lets a generator answer the calls that its template makes, and see what they gave. */
export interface Director {
  readonly alliterate: boolean;
  /** The text to use in place of a draw, if there is any. */
  provide(rule: string): string | undefined;
  record(rule: string, text: string, provided: boolean): void;
}

const LONGEST_LIST = 1000;
/** Beyond any depth, and unlike `Infinity` stored without a box. */
const NOWHERE = 1e6;

/** What all the grammars in one render keep in mind. */
export class Story {
  /** The text of the pick that finished last. */
  previous = "";
  /** The letter that an entry asks of the rule that starts it. */
  initial: string | undefined = undefined;
  director: Director | undefined = undefined;

  /** Most stories never ask what they have used, and a list is much cheaper to add to than a set. */
  private latest: Choice[] = [];
  private earlier: Set<Choice> | undefined = undefined;

  /** The rules being expanded, outermost first. */
  private readonly open: Rule[] = [];
  /** Where in `open` the outermost rule stands that has been called again from within itself. */
  private recursionRoot = NOWHERE;
  /** How often rules have been called from within themselves since then. */
  recursions = 0;

  static of({ state }: Scope): Story {
    let story = state.get(Story) as Story | undefined;
    if (!story) {
      story = new Story();
      state.set(Story, story);
    }
    return story;
  }

  get isOutermost(): boolean {
    return !this.open.length;
  }

  use(choice: Choice): void {
    if (this.latest.push(choice) === LONGEST_LIST) this.used();
  }

  /** The choices made so far. */
  used(): ReadonlySet<Choice> {
    this.earlier ??= new Set();
    for (const choice of this.latest) this.earlier.add(choice);
    this.latest = [];
    return this.earlier;
  }

  enter(rule: Rule): void {
    const outer = this.open.indexOf(rule);
    if (outer >= 0) {
      this.recursions++;
      this.recursionRoot = Math.min(this.recursionRoot, outer);
    }
    this.open.push(rule);
  }

  leave(): void {
    this.open.pop();
    if (this.open.length === this.recursionRoot) {
      this.recursionRoot = NOWHERE;
      this.recursions = 0;
    }
  }
}
