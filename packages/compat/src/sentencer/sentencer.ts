import { createEngine } from "@infill/core";
import { english } from "@infill/english";
import { rethrowing } from "../shared/host.js";
import { isObject, printJs } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { type Action, type Actions, syntax } from "./syntax.js";
import adjectives from "./words/adjectives.js";
import nouns from "./words/nouns.js";

/** Options of `configure` and `use`. An empty list stands for the built-in one. */
export interface SentencerOptions {
  readonly nounList?: readonly string[] | undefined;
  readonly adjectiveList?: readonly string[] | undefined;
  /** They are added to those already there, and replace those of the same name. */
  readonly actions?: Actions | undefined;
}

type BuiltIn = "noun" | "a_noun" | "nouns" | "adjective" | "an_adjective";

/** Fills the actions of sentences. Its methods need no `this`. */
export interface Sentencer {
  /** The nouns in use. They may be changed or replaced. */
  _nouns: string[];
  /** The adjectives in use. They may be changed or replaced. */
  _adjectives: string[];
  actions: Record<BuiltIn, () => string> & Record<string, Action>;
  /** Replaces each `{{ action }}` by what the action gives. */
  make(template: string): string;
  /** Changes this instance. */
  configure(options?: SentencerOptions): void;
  /** Makes another instance, from the defaults. */
  use(options?: SentencerOptions): Sentencer;
}

const engine = createEngine({ syntax, missing: () => "undefined", print: printJs });
const inflector = createEngine({ plugins: [english()], missing: "empty" });

export function createSentencer(initial?: SentencerOptions): Sentencer {
  const withArticle = (word: unknown): string => inflector.render("{{ $ | a }}" as string, word);
  const noun = (): string => draw(readList(sentencer._nouns, "_nouns", nouns));

  const sentencer: Sentencer = {
    _nouns: nouns,
    _adjectives: adjectives,
    actions: {
      noun,
      a_noun: () => withArticle(sentencer.actions.noun()),
      nouns: () => inflector.render("{{ $ | plural }}" as string, noun()),
      adjective: () => draw(readList(sentencer._adjectives, "_adjectives", adjectives)),
      an_adjective: () => withArticle(sentencer.actions.adjective()),
    },
    make: (template) => rethrowing(() => engine.render(template, sentencer.actions)),
    configure(options) {
      const actions = options?.actions ?? {};
      if (!isObject(actions)) throw refuse("actions", "an object of functions");
      [sentencer._nouns, sentencer._adjectives] = [
        readList(options?.nounList ?? sentencer._nouns, "nounList", nouns),
        readList(options?.adjectiveList ?? sentencer._adjectives, "adjectiveList", adjectives),
      ];
      Object.assign(sentencer.actions, actions);
    },
    use: createSentencer,
  };
  sentencer.configure(initial);
  return sentencer;
}

function readList(list: readonly string[], name: string, builtIn: string[]): string[] {
  if (!Array.isArray(list)) throw refuse(name, "an array of words");
  return list.length ? list : builtIn;
}

function draw(words: readonly string[]): string {
  return String(words[Math.floor(Math.random() * words.length)]);
}
