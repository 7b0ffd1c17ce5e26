// What a template's own filters have done to a value, so that it is not done twice.

import type { Engine, Expression, Tree } from "@infill/core";
import { eachToken } from "@infill/core";
import type { Encoding } from "../escape/layer.js";
import { blockOf, keepsMarkup } from "./tokens.js";

const ENCODINGS: readonly Encoding[] = ["json", "jsonString", "uri"];

/** The answer is a hint: each escape checks it against the text, and is safe if it is wrong. */
export function encodingsIn(root: Tree, engine: Engine): (node: Expression) => Encoding {
  const ofName = new Map<string, Encoding>();

  function encodingOf(node: Expression, named?: (name: string, as: Encoding) => void): Encoding {
    if (node.type === "path")
      return node.keys.length === 1 ? ofName.get(`${node.keys[0]}`) : undefined;
    if (node.type !== "chain") return undefined;
    let encoding = encodingOf(node.operand);
    for (const step of node.steps) {
      if (step.type === "remember") named?.(step.name, encoding);
      else if (step.type === "fallback") encoding = either(encoding, undefined, step.operand);
      else if (step.type === "choice") encoding = either(encodingOf(step.yes), step.yes, step.no);
      else if (step.type !== "filter") encoding = undefined;
      else if (!keepsMarkup(step.name, engine)) encoding = ENCODINGS.find((it) => it === step.name);
    }
    return encoding;
  }

  /** A literal goes with any encoding, as in `query | uri ?? ""`. */
  function either(known: Encoding, one: Expression | undefined, other: Expression): Encoding {
    if (other.type === "literal") return known;
    const encoding = encodingOf(other);
    return one?.type === "literal" || encoding === known ? encoding : undefined;
  }

  const note = (name: string, encoding: Encoding): void => {
    ofName.set(name, !ofName.has(name) || ofName.get(name) === encoding ? encoding : undefined);
  };
  for (const { tokens } of [root, ...root.includes.values()]) {
    eachToken(tokens, ({ expression }) => {
      if (expression.type !== "block") return void encodingOf(expression, note);
      if (!blockOf(expression, engine).sets) return;
      const [{ label = "", args, parts }] = expression.branches;
      const [only, ...others] = parts.filter((part) => part !== "");
      const value = args[0] ?? (typeof only === "object" && !others.length && only.expression);
      note(label, value ? encodingOf(value) : undefined);
    });
  }
  return (node) => encodingOf(node);
}
