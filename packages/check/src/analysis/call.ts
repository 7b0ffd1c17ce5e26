// Filters and transformers, as their descriptions tell of them.
import type { Description } from "@infill/core";
import { charge } from "../budget.js";
import { signatureOf, type Value } from "../flow/facts.js";
import { shorten } from "../problems/wording.js";
import { isFilled, itemsOf, keysOf, lengthOf } from "../types/member.js";
import {
  ABSENT,
  admits,
  at,
  FILLED,
  type Keep,
  narrow,
  PRESENT,
  THERE,
  within,
  YES,
} from "../types/narrow.js";
import {
  FALSE,
  has,
  isAbsent,
  literalOf,
  MARKUP,
  MISSING,
  NULL,
  only,
  present,
  type Range,
  type Shape,
  TRUE,
  type Type,
  UNKNOWN,
  without,
} from "../types/shape.js";
import { distinct, union } from "../types/union.js";
import { checkArguments } from "./arguments.js";
import { type Proof, prove } from "./comparison.js";
import { type Context, PROBE } from "./context.js";
import { demandKinds } from "./demand.js";
import { equalTo, soleLiteral, warnIfNever } from "./equality.js";
import { keysIn, readItemPath } from "./item-path.js";
import { blame, lookUp } from "./path.js";
import { resultOf, type Use } from "./result.js";

export function callTransformer(
  context: Context,
  name: string,
  args: readonly Value[],
  isLenient?: boolean,
): Value {
  const description = context.describe("transformers", name);
  context.anyNameMayExist ||= !!context.ownerOf("transformers", name)?.remembers;
  const label = shorten(`${name}()`);
  const fits = checkArguments(context, name, description.args, args);
  const type = fits ? blame(resultOf({ description, args }), "result", label) : UNKNOWN;
  const { facts } = context.flow;
  if (isLenient) return facts.value(type, label);
  const implies = (keep: Keep): boolean => admits(keep, MISSING) || areThere(context, args);
  return facts.value(distinct([...type, ...gapsOf(args)]), label, implies);
}

/** A filter hands on missing and `null`, and is missing if an argument is. */
export function callFilter(
  context: Context,
  name: string,
  given: Value,
  args: readonly Value[],
): Value {
  charge(40);
  const { facts } = context.flow;
  if (name === PROBE) context.onProbe?.({ at: "filter", of: given.type });
  const description = context.describe("filters", name);
  const input = { ...given, type: present(given.type) };
  const label = shorten(`${given.label} | ${name}`);
  const fitsInput = demandKinds(context, name, description.input, input);
  const fits = checkArguments(context, name, description.args, args) && fitsInput;
  const result = fits
    ? keepMarkup(context, name, description, input, apply(context, name, description, input, args))
    : UNKNOWN;
  const proof = fits ? prove(context, name, description.means, input, args[0]) : undefined;
  const own = input.type.length ? blame(result, "result", label) : [];
  const implies = (keep: Keep): boolean =>
    facts.either([
      () =>
        facts.assume(given, (shape) => (ABSENT(shape) && keep(shape) ? shape : undefined)) &&
        admits(keep, [...MISSING, ...NULL]),
      () => gapsOf(args).length > 0 && admits(keep, MISSING),
      () =>
        admits(keep, own) &&
        facts.assume(given, PRESENT) &&
        areThere(context, args) &&
        (proof
          ? follows(proof, keep)
          : !fits || tellsOfInput(context, description, given, narrow(own, keep))),
    ]);
  const type = distinct([...own, ...given.type.filter(isAbsent), ...gapsOf(args)]);
  const recipe = `${signatureOf(given)}|${name}(${args.map(signatureOf)})`;
  return facts.value(type, label, implies, recipe);
}

/** Takes as true what follows if the outcome of a condition passes `keep`. */
export function follows({ yes, no }: Proof, keep: Keep): boolean {
  const [mayHold, mayFail] = [keep(TRUE), keep(FALSE)];
  if (mayHold && mayFail) return true;
  return mayHold ? yes() : !!mayFail && no();
}

function apply(
  context: Context,
  name: string,
  description: Description,
  input: Value,
  args: readonly Value[],
): Type {
  const { means } = description;
  if (means === "length") return distinct(input.type.map(sizeOf));
  if (means === "look-up" && args[0]) {
    const found = lookUp({ ...args[0], type: present(args[0].type) }, input.type);
    return has(found, "missing") && args[1]
      ? union([without(found, "missing"), args[1].type])
      : found;
  }
  if (means === "non-empty") {
    const filled = narrow(input.type, FILLED);
    return input.type.some(mayBeBlank) ? [...filled, ...MISSING] : filled;
  }
  if (means === "keys") {
    const keys = keysOf(input.type, signatureOf(input));
    return [{ kind: "list", items: () => keys, min: Number(isFilled(input.type)) }];
  }
  const use: Use = { description, input, args };
  const index = description.args?.findIndex((parameter) => parameter.isPath) ?? -1;
  if (index < 0 && !description.items && means !== "compact") return resultOf(use);

  const items = itemsOf(input.type);
  const paths = without(args[index]?.type ?? [], "object");
  const found = paths.map((shape) => {
    const path = literalOf(shape);
    return typeof path === "string" || typeof path === "number"
      ? readItemPath(context, input, items, path)
      : UNKNOWN;
  });
  const atPath = found.length ? union(found) : items;
  const label = found.length
    ? `${input.label}[].${soleLiteral(paths) ?? args[index]?.label}`
    : input.label;
  demandKinds(context, name, description.items, { type: atPath, label }, true);
  if (means === "compact") return resultOf({ ...use, items: present(items) });
  if (means === "group" && has(atPath, "missing")) {
    return resultOf({ ...use, atPath: union([without(atPath, "missing"), NULL]) });
  }
  const path = soleLiteral(paths);
  if (means !== "filter" || (typeof path !== "string" && typeof path !== "number")) {
    return resultOf({ ...use, atPath });
  }
  const wanted = args[index + 1];
  const value = wanted && soleLiteral(wanted.type);
  if (value !== undefined) warnIfNever(context, label, atPath, value);
  const isThere = wanted && !wanted.type.some(isAbsent) && !has(wanted.type, "unknown");
  const test = !wanted
    ? YES
    : value !== undefined
      ? equalTo(value, context.scope)
      : isThere
        ? PRESENT
        : undefined;
  const kept = test ? narrow(items, at(keysIn(path), test)) : items;
  return resultOf({ ...use, atPath, items: kept.length ? kept : items });
}

function mayBeBlank(shape: Shape): boolean {
  if (shape.kind === "list") return !shape.min;
  return shape.kind === "string" && !shape.reads && !shape.value?.trim();
}

/** Text is counted in graphemes, so only whether it has any is known. */
function sizeOf(shape: Shape): Shape {
  if (shape.kind === "list") return lengthOf(shape);
  return lengthOf({ min: shape.kind === "string" && shape.min ? 1 : 0 });
}

/** What a filter's result tells of the length of its input. */
function tellsOfInput(
  context: Context,
  { means, gives }: Description,
  input: Value,
  results: Type,
): boolean {
  const { facts } = context.flow;
  if (means === "length") {
    const sized =
      (range: Range): Keep =>
      (shape) => {
        if (shape.kind === "list") return within(shape, range);
        return shape.kind === "string" && range.min ? FILLED(shape) : shape;
      };
    return facts.either(results.map((range) => () => facts.assume(input, sized(range as Range))));
  }
  const hasItem =
    gives === "some-item" ? !has(results, "missing") : means === "filter" && isFilled(results);
  return !hasItem || has(results, "unknown") || facts.assume(input, FILLED);
}

/** A capture stays escaped only through a filter that says so. */
function keepMarkup(
  context: Context,
  user: string,
  description: Description,
  input: Value,
  result: Type,
): Type {
  const isMarkup = (shape: Shape): boolean => shape.kind === "string" && !!shape.isMarkup;
  if (!input.type.some(isMarkup) || !has(result, "string")) return result;
  if (description.keepsMarkup) return union([without(result, "string"), MARKUP]);
  const { settings, plugins } = context.engine;
  if (settings.escape || plugins.some((plugin) => plugin.rewrite)) {
    context.reportIfReached("doubtful.markup", { user, name: input.label });
  }
  return result.map((shape) => (isMarkup(shape) ? { kind: "string" } : shape));
}

/** The missing shapes of arguments, which make what takes them missing. */
export function gapsOf(args: readonly Value[]): Type {
  return args.flatMap(({ type, label }) => blame(only(type, "missing"), "optional", label));
}

export function areThere(context: Context, args: readonly Value[]): boolean {
  return args.every((arg) => !has(arg.type, "missing") || context.flow.facts.assume(arg, THERE));
}
