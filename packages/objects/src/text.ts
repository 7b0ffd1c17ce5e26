import {
  type Expression,
  InfillError,
  type Settings,
  type Step,
  type Syntax,
  type SyntaxProblem,
  type Token,
  walk,
} from "@infill/core";
import { countFinalOmits, countOmits, OMITTED } from "./omit.js";
import type { Place } from "./place.js";
import { type Directive, soleToken, type Text } from "./tree.js";

const DIRECTIVE = /#(each|if)(?![\p{L}\p{N}])/u;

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
    readonly settings: Settings,
    readonly count: () => void,
  ) {
    this.#syntax = syntax;
    this.#transformers = { ...syntax.transformers, omit: () => OMITTED };
    this.#filters = { ...syntax.filters, [TO_LIST]: toList };
  }

  /** Gives the string back if it is all literal text. */
  read(source: string, place: Place): Text | string {
    const reading = this.#parse(source);
    return reading.tokens.length || reading.problems.length ? this.#toText(reading, place) : source;
  }

  /** With its keyword blanked out, a directive is an ordinary token between any delimiters. */
  readDirective(source: string, place: Place): Directive | undefined {
    const match = DIRECTIVE.exec(source);
    if (!match || /["']/.test(source.slice(0, match.index))) return undefined;
    const type = match[1] as Directive["type"];
    const reading = this.#parse(source.replace(DIRECTIVE, " ".repeat(match[0].length)));
    const covers = ({ start, end }: Token | SyntaxProblem): boolean =>
      start <= match.index && match.index < end;

    const token = soleToken(reading);
    if (token) {
      const [subject, alias] = splitAlias(token.expression);
      // A missing condition is a no, whatever the engine does with missing values.
      const last: Step =
        type === "if"
          ? { type: "fallback", operand: { type: "literal", value: null } }
          : { type: "filter", name: TO_LIST, args: [] };
      const expression: Expression = { type: "chain", operand: subject, steps: [last] };
      const tokens = [{ ...token, raw: source, expression }];
      return { type, key: this.#toText({ source, tokens, problems: [] }, place), subject, alias };
    }
    const stray = reading.tokens.find(covers);
    const problem = stray
      ? problemAt(stray, `#${type} must be the whole key`)
      : reading.problems.find(covers);
    if (!problem || this.settings.invalid === "keep") return undefined;
    const key = this.#toText({ source, tokens: [], problems: [problem] }, place);
    return { type, key, subject: undefined, alias: undefined };
  }

  #parse(source: string): Reading {
    const problems: SyntaxProblem[] = [];
    const tokens = this.#syntax.parse(source, {
      depth: this.settings.limits.depth,
      report: (problem) => {
        if (this.settings.invalid === "keep" && problem.code !== "limit") return;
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
    const { name, remembers, ordered } = this.#syntax;
    const [transformers, filters] = [this.#transformers, this.#filters];
    const syntax = { name, remembers, ordered, transformers, filters, parse };
    return { type: "text", source: reading.source, tokens, syntax, place };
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

/** The items that `#each` goes through, if the value has any. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Set) return [...value];
  return Array.isArray(value) ? value : undefined;
}

function toList(value: unknown): readonly unknown[] {
  const items = itemsOf(value);
  if (items) return items;
  throw new InfillError("plugin", "Expected a list", { plugin: "objects" });
}
