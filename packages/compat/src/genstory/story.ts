import { type Context, compile, InfillError, suggest, type Template } from "@infill/core";
import { rethrowing } from "../shared/host.js";
import { entriesOf, type Table, valueAt } from "../shared/table.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { type Pools, poolOf, withDefaults } from "./options.js";
import { pick, type RandInterface, type Randomness, STEPS_PER_DRAW, toRand } from "./rand.js";
import { bracketSyntax } from "./syntax.js";
import { extractGrammarTokens, type GrammarToken } from "./tokens.js";

const STEPS_PER_COMPILED_CHARACTER = 10;
const STEPS_PER_EXPANSION = 5;

/** The fields of `Rules`. */
export interface RulesOptions {
  /** Pools by name, without brackets. An entry may hold tokens. */
  expansions?: Pools | undefined;
  /** The text that a story starts from. */
  start?: string | undefined;
}

/** A grammar, from which stories are made. */
export class Rules {
  declare expansions: Pools;
  declare start: string;

  constructor(options: RulesOptions = {}) {
    Object.assign(this, withDefaults({ expansions: {}, start: "" }, options));
  }

  /** A story with nothing assigned yet. */
  newStory(randomness?: Randomness): Story {
    return new Story(this, randomness);
  }
}

/** One telling of a grammar. A label keeps its first entry for as long as the story lasts. */
export class Story {
  static {
    keepUnproxied(Story);
  }

  readonly rules: Rules;
  readonly #rand: RandInterface;
  #assigned: Record<string, string> = {};

  constructor(rules: Rules | RulesOptions, randomness?: Randomness) {
    this.rules = rules instanceof Rules ? rules : new Rules(rules);
    this.#rand = toRand(randomness);
  }

  /** The entry of each label, as in `{ "[hero]": "Ines" }`. Write to it to preset one. */
  get assigned(): Record<string, string> {
    return this.#assigned;
  }
  set assigned(entries: Table<string>) {
    this.#assigned = Object.fromEntries(entriesOf(entries, '"assigned"'));
  }

  /** Expands the start rule. */
  expand(): string {
    return this.expandRule(this.rules.start);
  }

  /** Expands any text, with this story's labels. */
  expandRule(rule: string): string {
    const templates = new Map<string, Template>();
    const expand = ([token, pool]: readonly unknown[], context: Context): unknown => {
      const label = token as string;
      context.charge(STEPS_PER_EXPANSION);
      let template = templates.get(label);
      if (!template) {
        const entry = context.print(this.expandToken({ token: label, pool: pool as string }));
        const parsed = entry.includes("[") ? entry.length * STEPS_PER_COMPILED_CHARACTER : 0;
        context.charge(STEPS_PER_DRAW + parsed + entry.length / 8);
        template = compile(entry, { syntax, name: label });
        templates.set(label, template);
      }
      return context.render(template);
    };
    const syntax = bracketSyntax(extractGrammarTokens, expand);
    return rethrowing(() => compile(rule, { syntax }).render());
  }

  /** The entry of a token's label, drawn now if it has none. It is not expanded or modified. */
  expandToken({ token, pool }: Pick<GrammarToken, "token" | "pool">): string {
    const assigned = valueAt(this.#assigned, token);
    if (assigned !== undefined) return assigned;
    const entries = poolOf(this.rules.expansions, pool);
    if (!entries) {
      const labels = Object.keys(this.#assigned).map((label) => label.slice(1, -1));
      const pools = entriesOf(this.rules.expansions, '"expansions"').map(([name]) => name);
      const suggestion = suggest(pool, [...labels, ...pools]);
      throw new InfillError("missing", "No pool or earlier label has this name", { suggestion });
    }
    this.#assigned[token] = pick(entries, this.#rand) ?? "";
    return this.#assigned[token];
  }
}
