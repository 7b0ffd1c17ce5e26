import { compileExpression, type Evaluate, type Unit } from "./compile.js";
import { explainUnknown, findDefinition, isOrdered } from "./define.js";
import { InfillError } from "./error.js";
import type { CompileOptions, Config } from "./options.js";
import { Origin } from "./origin.js";
import type { Stream } from "./random.js";
import type { Syntax, SyntaxProblem } from "./syntax.js";
import type { Key, Token } from "./tree.js";

/** A compiled token, and the literal text after it. */
export interface Slot {
  readonly token: Token;
  readonly origin: Origin;
  readonly salt: string;
  readonly after: string;
  /** A plain path has only its keys: it needs neither a closure nor a frame of its own. */
  keys: readonly Key[] | undefined;
  evaluate: Evaluate | undefined;
  weight: number;
  /** Whether later tokens have to wait for it. */
  isOrdered: boolean;
  /** These two are derived from the token by the first render that needs them. */
  isRaw: boolean | undefined;
  stream: Stream | undefined;
}

/** A compiled template. */
export interface Program {
  readonly config: Config;
  readonly tokens: readonly Token[];
  /** The literal text before the first token. */
  readonly head: string;
  readonly slots: readonly Slot[];
}

export function compileProgram(source: string, config: Config, options?: CompileOptions): Program {
  const origin = new Origin(source, options?.name);
  const syntax = options?.syntax ?? config.syntax;
  const tokens = parseSource(origin, syntax, config, (problem) => {
    throw origin.error(problem.code ?? "syntax", problem.reason, problem, {
      suggestion: problem.suggestion,
    });
  });
  const salt = options?.salt ?? "";
  const slots = tokens.map((token, i) => {
    const slot = createSlot(token, origin, salt, source.slice(token.end, tokens[i + 1]?.start));
    if (token.expression.type === "path") {
      slot.keys = token.expression.keys;
      slot.weight += slot.keys.length;
    } else {
      compileSlot(slot, syntax, config);
    }
    return slot;
  });
  return { config, tokens, head: source.slice(0, tokens[0]?.start), slots };
}

export function parseSource(
  { source, name }: Origin,
  syntax: Syntax,
  { limits, invalid }: Config,
  report: (problem: SyntaxProblem) => void,
): readonly Token[] {
  if (typeof source !== "string") throw new InfillError("config", "A template must be a string");
  if (source.length > limits.source) {
    const setting = "limits.source";
    const reason = `The template is too long (${setting} is ${limits.source})`;
    throw new InfillError("limit", reason, { template: name, setting });
  }
  const lenient = invalid === "keep";
  return syntax.parse(source, {
    depth: limits.depth,
    lenient,
    report: lenient ? (problem) => problem.code === "limit" && report(problem) : report,
  });
}

function createSlot(token: Token, origin: Origin, salt: string, after: string): Slot {
  return {
    token,
    origin,
    salt,
    after,
    keys: undefined,
    evaluate: undefined,
    weight: 1,
    isOrdered: false,
    isRaw: undefined,
    stream: undefined,
  };
}

function compileSlot(slot: Slot, syntax: Syntax, config: Config): void {
  const { token, origin } = slot;
  const unit: Unit = {
    weight: 0,
    nest: (inner) => createSlot(inner, origin, "", ""),
    define(kind, name) {
      const definition = findDefinition(kind, name, syntax, config);
      if (!definition) {
        const [reason, details] = explainUnknown(kind, name, config);
        throw origin.error(`unknown-${kind}`, reason, token, details);
      }
      slot.isOrdered ||= isOrdered(definition, kind, name);
      return definition;
    },
  };
  slot.evaluate = compileExpression(token.expression, unit);
  slot.weight = unit.weight;
}
