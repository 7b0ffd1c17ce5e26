import { createEngine, type Engine } from "@infill/core";
import { english } from "@infill/english";
import { madlibs } from "@infill/grammar";
import { rethrowing } from "../shared/host.js";
import { isObject, printJs } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { type Action, type Actions, syntax } from "./syntax.js";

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
  let lists: SentencerOptions = {};
  let words: Engine;
  const withArticle = (word: unknown): string => inflector.render("{{ $ | a }}" as string, word);

  const sentencer: Sentencer = {
    actions: {
      noun: () => words.render("{{ noun() }}"),
      a_noun: () => withArticle(sentencer.actions.noun()),
      nouns: () => words.render("{{ noun() | plural }}"),
      adjective: () => words.render("{{ adjective() }}"),
      an_adjective: () => withArticle(sentencer.actions.adjective()),
    },
    make: (template) => rethrowing(() => engine.render(template, sentencer.actions)),
    configure(options) {
      const { nounList = lists.nounList, adjectiveList = lists.adjectiveList } = options ?? {};
      const actions = options?.actions ?? {};
      if (!isObject(actions)) throw refuse("actions", "an object of functions");
      const nouns = readList(nounList, "nounList");
      const adjectives = readList(adjectiveList, "adjectiveList");
      words = inflector.extend({ plugins: [madlibs({ nouns, adjectives })] });
      lists = { nounList, adjectiveList };
      Object.assign(sentencer.actions, actions);
    },
    use: createSentencer,
  };
  sentencer.configure(initial);
  return sentencer;
}

function readList(list: readonly string[] | undefined, name: string): string[] | undefined {
  if (list !== undefined && !Array.isArray(list)) throw refuse(name, "an array of words");
  return list?.length ? list.map(String) : undefined;
}
