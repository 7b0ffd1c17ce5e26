import {
  type Engine,
  type Expression,
  InfillError,
  type Items,
  itemsOf,
  type Scope,
  type Step,
  type Syntax,
  type SyntaxProblem,
  type Templates,
  type Token,
  walk,
  withParse,
} from "@infill/core";
import { countFinalOmits, countOmits, OMITTED } from "./omit.js";
import type { Place } from "./place.js";
import { type Directive, soleToken, type Text } from "./tree.js";

const DIRECTIVE = /#(each|if)(?![\p{L}\p{N}])/u;
const ELSE = /:(else(?:\s+if)?)(?![\p{L}\p{N}])/u;

/** The name of a private filter. No template can spell it. */
const TO_LIST = "#each";

interface Reading {
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly problems: readonly SyntaxProblem[];
}

/** Reads the strings of a template in one syntax, to which it adds `omit()`, `#each` and `#if`. */
export class TextReader {
  readonly #syntax: Syntax;
  readonly #transformers: Syntax["transformers"];
  readonly #filters: Syntax["filters"];

  /** `count` is told of the problems, operands and steps that it finds. */
  constructor(
    syntax: Syntax,
    readonly engine: Engine,
    readonly templates: Templates | undefined,
    readonly count: () => void,
  ) {
    this.#syntax = syntax;
    this.#transformers = { ...syntax.transformers, omit: () => OMITTED };
    this.#filters = { ...syntax.filters, [TO_LIST]: (value) => requireItems(value, engine) };
  }

  /** Gives the string back if it is all literal text. */
  read(source: string, place: Place): Text | string {
    const reading = this.#parse(source);
    return reading.tokens.length || reading.problems.length ? this.#toText(reading, place) : source;
  }

  /** With its keyword blanked out, a directive is an ordinary token between any delimiters. */
  readDirective(source: string, place: Place): Directive | undefined {
    const hasLogic = this.engine.vocabulary.blocks.has("if");
    const match = DIRECTIVE.exec(source) ?? (hasLogic ? ELSE.exec(source) : null);
    if (!match || /["']/.test(source.slice(0, match.index))) return undefined;
    // A key that holds a whole block is text.
    if (hasLogic && this.#holdsBlock(source)) return undefined;
    const keyword = (match[1] as string).replace(/\s+/, " ");
    const type = keyword === "each" ? keyword : "if";
    const follows = keyword === "else" || keyword === "else if" ? keyword : undefined;
    const blank = (follows === "else" ? "true" : "").padStart(match[0].length);
    const reading = this.#parse(source.replace(match[0], blank));
    const covers = ({ start, end }: Token | SyntaxProblem): boolean =>
      start <= match.index && match.index < end;

    const token = soleToken(reading);
    if (token && (follows !== "else" || token.expression.type === "literal")) {
      const [subject, alias] = splitAlias(token.expression);
      // A missing condition is a no, whatever the engine does with missing values.
      const last: Step =
        type === "if"
          ? { type: "fallback", operand: { type: "literal", value: null } }
          : { type: "filter", name: TO_LIST, args: [] };
      const expression: Expression = { type: "chain", operand: subject, steps: [last] };
      const tokens = [{ ...token, raw: source, expression }];
      const key = this.#toText({ source, tokens, problems: [] }, place);
      return { type, key, subject, alias, follows };
    }
    const stray = reading.tokens.find(covers);
    const problem = stray
      ? problemAt(stray, `${match[0]} must be the whole key`)
      : reading.problems.find(covers);
    if (!problem || this.engine.settings.invalid === "keep") return undefined;
    const key = this.#toText({ source, tokens: [], problems: [problem] }, place);
    return { type, key, subject: undefined, alias: undefined };
  }

  /** The same string, with a problem in place of its tokens. */
  refuse({ source, place }: Text, reason: string): Text {
    const problems = [{ reason, start: 0, end: source.length }];
    return this.#toText({ source, tokens: [], problems }, place);
  }

  #holdsBlock(source: string): boolean {
    const isClosed = ({ expression }: Token): boolean =>
      expression.type === "block" &&
      !!expression.closer &&
      expression.closer.end > expression.closer.start;
    return this.#parse(source).tokens.some(isClosed);
  }

  #parse(source: string): Reading {
    const problems: SyntaxProblem[] = [];
    const tokens = this.#syntax.parse(source, {
      depth: this.engine.settings.limits.depth,
      lenient: this.engine.settings.invalid === "keep",
      vocabulary: this.engine.vocabulary,
      report: (problem) => {
        if (this.engine.settings.invalid === "keep" && problem.code !== "limit") return;
        this.count();
        problems.push(problem);
      },
    });
    for (const token of tokens) walk(token.expression, () => this.count());
    return { source, tokens, problems };
  }

  #toText(reading: Reading, place: Place): Text {
    const mayOmit = !place.inKey && !!soleToken(reading);
    const problems = [...reading.problems];
    const tokens = reading.tokens.filter((token) => {
      const allowed = mayOmit ? countFinalOmits(token.expression) : 0;
      if (countOmits(token.expression) === allowed) return true;
      problems.push(problemAt(token, "omit() must come last, in a token that is a whole value"));
      return false;
    });
    const parse: Syntax["parse"] = (_source, options) => {
      for (const problem of problems) options.report(problem);
      return tokens;
    };
    const [transformers, filters] = [this.#transformers, this.#filters];
    const syntax = { ...withParse(this.#syntax, parse), transformers, filters };
    return {
      type: "text",
      source: reading.source,
      tokens,
      syntax,
      templates: this.templates,
      place,
    };
  }
}

/** Takes `members as m` apart. */
function splitAlias(expression: Expression): [subject: Expression, alias?: string] {
  const last = expression.type === "chain" ? expression.steps.at(-1) : undefined;
  if (expression.type !== "chain" || last?.type !== "remember") return [expression];
  const steps = expression.steps.slice(0, -1);
  return [steps.length ? { ...expression, steps } : expression.operand, last.name];
}

function problemAt({ start, end }: Token, reason: string): SyntaxProblem {
  return { reason, start, end };
}

/** What `#each` goes through, if the value has items. Those of an object take `logic()`. */
export function loopItemsOf(
  value: unknown,
  { vocabulary }: Engine,
  scope?: Scope,
): Items | undefined {
  const isList = Array.isArray(value) || value instanceof Set;
  return isList || vocabulary.blocks.has("each") ? itemsOf(value, scope) : undefined;
}

/** The names that `#each` gives to an item besides its alias: the same as in text. */
export function boundNames(
  index: number,
  items: Items,
  { vocabulary }: Engine,
): Record<string, unknown> {
  const names: Record<string, unknown> = {};
  const binds = vocabulary.blocks.get("each")?.value.binds;
  for (const name in binds) names[name] = binds[name]?.of?.(index, items);
  return names;
}

function requireItems(value: unknown, engine: Engine): unknown {
  if (loopItemsOf(value, engine)) return value;
  throw new InfillError("plugin", "Expected a list", { plugin: "objects" });
}
