// Names and keys.
import { type Expression, formatPath, type Key, ownProperties } from "@infill/core";
import { charge } from "../budget.js";
import { declaredTypeOf, signatureOf, type Value } from "../flow/facts.js";
import { replaceKey } from "../problems/fixes.js";
import { shorten } from "../problems/wording.js";
import { follow, indexOf, itemsOf, memberOf, namesIn } from "../types/member.js";
import { admits, PRESENT } from "../types/narrow.js";
import {
  type Gap,
  literalOf,
  MISSING,
  missing,
  only,
  present,
  type Shape,
  type Type,
  UNKNOWN,
} from "../types/shape.js";
import { distinct, union } from "../types/union.js";
import { type Context, PROBE } from "./context.js";
import { demandKinds } from "./demand.js";
import { isSlip, nearest } from "./hints.js";

export function readPath(context: Context, { keys, root }: Expression & { type: "path" }): Value {
  const { flow } = context;
  const name = `${keys[0]}`;
  if (!root && name === PROBE) context.onProbe?.({ at: "name" });
  const binding = root ? undefined : flow.names.find(name);
  let value: Value = { ...flow.data, type: flow.facts.typeOf(flow.data) };
  if (binding) {
    const type = blame(flow.typeOfName(binding), "optional", name);
    value = { ...binding.value, type, label: name };
  } else if (!root && !spelling(context, value, name)) {
    return readUnknownName(context, value, keys);
  }
  for (let i = binding ? 1 : 0; i < keys.length; i++) {
    value = readKey(context, value, keys[i] as Key, keys[i - 1]);
  }
  return value;
}

/** `before` is the key that is written before this one, if there is one. */
export function readKey(context: Context, owner: Value, written: Key, before?: Key): Value {
  charge(10 + owner.keys.length);
  if (written === PROBE) context.onProbe?.({ at: "member", of: owner.type });
  const label = labelOf(owner.label, written);
  const key = spelling(context, owner, written);
  if (key === undefined) {
    const near = nearest(context, `${written}`, namesIn(declaredTypeOf(owner)));
    const keys = before === undefined ? [written] : [before, written];
    const hint = near && { suggestion: labelOf(owner.label, near) };
    context.report(
      "unknown-name",
      { name: label, ...hint },
      near ? replaceKey(keys, near, false) : undefined,
    );
    return context.flow.facts.value(UNKNOWN, label);
  }
  const types = owner.type.map((shape): Type => {
    if (shape.kind === "missing") return [shape];
    if (shape.kind === "null") return [missing("null", owner.label)];
    const found = memberOf(shape, key) ?? [missing("variant", label)];
    return shape.kind === "object"
      ? blame(found, "optional", label)
      : blame(found, "empty", owner.label);
  });
  return { cell: owner.cell, keys: [...owner.keys, key], type: union(types), label };
}

/** `list[n]`, where only the data can tell the key. */
export function readComputedKey(context: Context, owner: Value, key: Value): Value {
  const { facts } = context.flow;
  const [sole, second] = key.type.map(literalOf);
  if (key.type.length === 1 && !second && (typeof sole === "string" || typeof sole === "number")) {
    return readKey(context, owner, sole);
  }
  const label = shorten(`${owner.label}[${key.label}]`);
  const containers = { ...owner, type: present(owner.type) };
  const isSound =
    demandKinds(context, "[ ]", ["list", "object", "string"], containers) &&
    demandKinds(context, "[ ]", ["text"], key);
  if (!isSound) return facts.value(UNKNOWN, label);
  const gaps = [owner, key].flatMap((side) =>
    side.type.flatMap((shape) => {
      if (shape.kind === "null") return missing("null", side.label);
      return shape.kind === "missing" ? shape : [];
    }),
  );
  const found = blame(lookUp(containers, present(key.type)), "key", owner.label);
  return facts.value(
    distinct([...found, ...gaps]),
    label,
    (keep) => admits(keep, MISSING) || (facts.assume(owner, PRESENT) && facts.assume(key, PRESENT)),
    `${signatureOf(owner)}[${signatureOf(key)}]`,
  );
}

/** What a value has under any of some keys. */
export function lookUp(owner: Value, keys: Type): Type {
  const signature = signatureOf(owner);
  const under = (container: Shape, key: Shape): Type => {
    charge(10);
    const value = literalOf(key);
    if (container.kind === "unknown") return UNKNOWN;
    if ("keyOf" in key && key.keyOf === signature) return itemsOf([container]);
    if (value !== undefined) return memberOf(container, `${value}`) ?? MISSING;
    const items = itemsOf([container]);
    if (key.kind === "unknown" || only(items, "unknown").length) return items;
    const length = container.kind === "list" ? (container.min ?? 0) : 0;
    const isInside =
      key.kind === "number" &&
      key.isInteger &&
      (key.min ?? -1) >= 0 &&
      (key.max ?? length) < length;
    return isInside ? items : [...items, ...MISSING];
  };
  return union(owner.type.flatMap((container) => keys.map((key) => under(container, key))));
}

/** Says why the missing shapes of a type are missing, unless they know. */
export function blame(type: Type, why: Gap["why"], name: string): Type {
  const isBare = (shape: Shape): boolean => shape.kind === "missing" && !shape.gap;
  return type.some(isBare)
    ? type.map((shape) => (isBare(shape) ? missing(why, name) : shape))
    : type;
}

/** The key as the schema spells it, or `undefined` if the value can never have it. */
function spelling(context: Context, owner: Value, key: Key): Key | undefined {
  return (
    spellingIn(context, owner.type, key, true) ?? spellingIn(context, declaredTypeOf(owner), key)
  );
}

export function spellingIn(
  context: Context,
  type: Type,
  key: Key,
  isStrict?: boolean,
): Key | undefined {
  const shapes = present(type);
  if (shapes.some((shape) => memberOf(shape, key))) return key;
  if (isStrict) return undefined;
  if (!shapes.length) return key;
  const { lookup } = context.engine.settings;
  if (lookup === ownProperties) return undefined;
  // Another lookup, such as `ignoreCase`, may find a field by another spelling.
  const found = lookup(Object.fromEntries(namesIn(shapes).map((name) => [name, name])), key);
  return typeof found === "string" ? found : undefined;
}

function readUnknownName(context: Context, data: Value, keys: readonly Key[]): Value {
  const { flow, engine } = context;
  const name = `${keys[0]}`;
  const label = shorten(name);
  if (context.anyNameMayExist) return flow.facts.value(UNKNOWN, label);
  const known = [...flow.names.list(), ...namesIn(data.cell.type)];
  // An included template may test for an argument that this caller does not give.
  const mayBeArgument = context.including.length && (keys.length === 1 || flow.isDead);
  if (mayBeArgument && !name.startsWith("@") && !known.some((own) => isSlip(name, own))) {
    return flow.facts.value([missing("unknown", label)], label);
  }
  const near = nearest(context, name, known);
  const whole = keys.join(".");
  const nested = near ? undefined : findNested(context, data.cell.type, name);
  const call = engine.vocabulary.transformers.has(whole) ? `${whole}()` : undefined;
  const advice = engine.plugins
    .map((plugin) => plugin.advise?.("missing", whole, engine))
    .find(Boolean);
  const suggestion = near ?? nested ?? call ?? advice?.suggestion;
  context.report(
    "unknown-name",
    { name: label, ...(suggestion && { suggestion }) },
    near ? replaceKey([name], near) : undefined,
  );
  return flow.facts.value(UNKNOWN, label);
}

/** `item.name` for `name`: in some languages a loop's item lends its fields. */
function findNested(context: Context, data: Type, name: string): string | undefined {
  if (indexOf(name) !== undefined) return undefined;
  const { names } = context.flow;
  const owner = [...names.list(), ...namesIn(data)].find((own) => {
    const type = names.find(own)?.value.type ?? follow(data, [own]);
    return type.some((shape) => shape.kind === "object" && shape.fields.has(name));
  });
  return owner && labelOf(owner, name);
}

function labelOf(owner: string, key: Key): string {
  if (owner === "$") return shorten(formatPath([key]));
  return shorten(owner + formatPath(["_", key]).slice(1));
}
