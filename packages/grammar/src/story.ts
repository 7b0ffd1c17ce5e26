import type { Scope } from "@infill/core";
import type { Choice, Rule } from "./rule.js";

/** Lets a generator answer the calls that its template makes, and see what they gave. */
export interface Director {
  readonly alliterate: boolean;
  /** The text to use in place of a draw, if there is any. */
  provide(rule: string): string | undefined;
  record(rule: string, text: string, provided: boolean): void;
}

/** What all the grammars in one render keep in mind. */
export class Story {
  readonly used = new Set<Choice>();
  /** The text of the pick that finished last. */
  previous = "";
  /** The letter that an entry asks of the rule that starts it. */
  initial: string | undefined;
  director: Director | undefined;

  /** The rules being expanded, outermost first. */
  readonly #open: Rule[] = [];
  /** Where in `#open` the outermost rule stands that has been called again from within itself. */
  #recursionRoot = Infinity;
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
    return !this.#open.length;
  }

  enter(rule: Rule): void {
    const earlier = this.#open.indexOf(rule);
    if (earlier >= 0) {
      this.recursions++;
      this.#recursionRoot = Math.min(this.#recursionRoot, earlier);
    }
    this.#open.push(rule);
  }

  leave(): void {
    this.#open.pop();
    if (this.#open.length === this.#recursionRoot) {
      this.#recursionRoot = Infinity;
      this.recursions = 0;
    }
  }
}
