import type { Operation } from "@infill/core";
import { signatureOf, type Value } from "../flow/facts.js";
import { shorten } from "../problems/wording.js";
import { admits, type Keep, PRESENT } from "../types/narrow.js";
import { MISSING, missing, present, type Type, UNKNOWN } from "../types/shape.js";
import { distinct } from "../types/union.js";
import { follows } from "./call.js";
import { prove } from "./comparison.js";
import type { Context } from "./context.js";
import { demandKinds } from "./demand.js";
import { resultOf } from "./result.js";

/** Unless it is lenient, an operator is missing if a side is missing or `null`. */
export function operate(
  context: Context,
  name: string,
  operation: Operation | undefined,
  left: Value,
  right: Value | undefined,
): Value {
  const { facts } = context.flow;
  const label = shorten(right ? `${left.label} ${name} ${right.label}` : `${name} ${left.label}`);
  if (!operation) return facts.value(UNKNOWN, label);
  const sides = right ? [left, right] : [left];
  const [input, other] = sides.map((side) =>
    operation.lenient ? side : { ...side, type: present(side.type) },
  ) as [Value, Value?];
  demandKinds(context, name, operation.input, input);
  if (other) demandKinds(context, name, operation.args?.[0]?.takes, other);
  const result = resultOf({ description: operation, input, args: other ? [other] : [] });
  const proof = prove(context, name, operation.means, left, right);
  const implies = (keep: Keep): boolean => {
    if (operation.lenient) return !proof || follows(proof, keep);
    return admits(keep, MISSING) || sides.every((side) => facts.assume(side, PRESENT));
  };
  const type = operation.lenient ? result : distinct([...result, ...sides.flatMap(absencesOf)]);
  return facts.value(type, label, implies, `${name}(${sides.map(signatureOf)})`);
}

function absencesOf({ type, label }: Value): Type {
  return type.flatMap((shape) => {
    if (shape.kind === "null") return missing("null", label);
    return shape.kind === "missing" ? shape : [];
  });
}
