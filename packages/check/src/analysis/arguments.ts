import { checkArgument, InfillError, type Parameter, suggest } from "@infill/core";
import { charge } from "../budget.js";
import type { Value } from "../flow/facts.js";
import { replaceString, replaceWord } from "../problems/fixes.js";
import { kindsNamed, quote } from "../problems/wording.js";
import { constantOf, constantOfShape } from "../types/constant.js";
import { fit } from "../types/fit.js";
import { typeOfField } from "../types/member.js";
import { type ObjectShape, type Shape, without } from "../types/shape.js";
import { type Context, PROBE } from "./context.js";
import { demandKinds } from "./demand.js";

/** A parameter's own check may build a formatter. */
const STEPS_PER_CHECK = 600;

type Argument = Pick<Value, "type" | "label">;

/** Holds the arguments of `user` against its parameters. It gives false if they do not fit. */
export function checkArguments(
  context: Context,
  user: string,
  parameters: readonly Parameter[] | undefined,
  args: readonly Value[],
): boolean {
  if (!parameters) return true;
  const last = parameters.at(-1);
  const absent = parameters.slice(args.length).find(({ optional }) => !optional);
  if (absent) context.report("bad-argument.absent", { user, name: absent.name });
  if (args.length > parameters.length && !last?.rest) {
    const names = parameters.map(({ name }) => name).join(", ");
    context.report(last ? "bad-argument.surplus" : "bad-argument.none", { user, names });
  }
  const constants = args.map((arg) => constantOf(arg.type));
  // A later parameter's check may look at an earlier argument, and would only repeat its problem.
  const fits = args.every((arg, index) => {
    const parameter = parameters[index] ?? (last?.rest ? last : undefined);
    const withOwn = (value: unknown): unknown[] => constants.with(index, value);
    return !parameter || checkOne(context, user, parameter, arg, withOwn);
  });
  return fits && !absent;
}

/** `all` gives the call's literal arguments, if this one has a certain value. */
function checkOne(
  context: Context,
  user: string,
  parameter: Parameter,
  { type, label }: Argument,
  all: (value: unknown) => readonly unknown[],
): boolean {
  const shapes = without(type, "missing");
  const isWritten = type.length === 1;
  const open: Shape[] = [];
  for (const shape of shapes) {
    const isOptions = shape.kind === "object" && parameter.options;
    if (isOptions && !checkOptions(context, user, parameter, shape, () => all(undefined)))
      return false;
    const value = constantOfShape(shape);
    if (value === PROBE) context.onProbe?.({ at: "argument", parameter });
    // `null` and `true` among other shapes come from the data, which is a matter of type.
    const isOwnValue = isWritten || (shape.kind !== "null" && shape.kind !== "boolean");
    if (value === undefined || !isOwnValue) open.push(shape);
    else if (!checkLiteral(context, user, parameter, shape, value, all(value))) return false;
  }
  const rest = open.length < shapes.length && open.length ? shapes : open;
  return demandKinds(context, user, parameter.takes, { type: rest, label });
}

function checkOptions(
  context: Context,
  user: string,
  parameter: Parameter,
  { fields }: ObjectShape,
  all: () => readonly unknown[],
): boolean {
  const { options = [] } = parameter;
  for (const [name, field] of fields) {
    if (name === PROBE) context.onProbe?.({ at: "option", parameter });
    const option = options.find((own) => own.name === name);
    if (option) {
      if (!checkOne(context, user, option, { type: typeOfField(field), label: name }, all))
        return false;
      continue;
    }
    const suggestion = suggest(
      name,
      options.map((own) => own.name),
    );
    const fix = suggestion ? replaceWord(name, suggestion, (_, next) => next === ":") : undefined;
    context.report("bad-argument.option", { user, name, ...(suggestion && { suggestion }) }, fix);
    return false;
  }
  const absent = options.find(({ name, optional }) => !optional && !fields.has(name));
  if (absent) context.report("bad-argument.absent", { user, name: absent.name });
  return !absent;
}

function checkLiteral(
  context: Context,
  user: string,
  parameter: Parameter,
  shape: Shape,
  value: unknown,
  all: readonly unknown[],
): boolean {
  const error = refusalOf(context, parameter, value, all);
  if (!error) return true;
  const { takes, oneOf } = parameter;
  const { reason = error.message, suggestion } = error as Partial<InfillError>;
  const params = { user, value: quote(value), reason, ...(suggestion && { suggestion }) };
  const isPlain = typeof value === "string" && suggestion && !/["(]/.test(suggestion);
  const fix = isPlain ? replaceString(value, suggestion) : undefined;
  if (oneOf && typeof value !== "object" && !oneOf.includes(value as string)) {
    context.report("bad-argument.choice", { ...params, choices: oneOf.join(", ") }, fix);
  } else if (fit(shape, takes, context.scope) === "no") {
    context.report("bad-argument.kind", { ...params, expected: kindsNamed(takes) });
  } else {
    context.report("bad-argument", params, fix);
  }
  return false;
}

function refusalOf(
  context: Context,
  parameter: Parameter,
  value: unknown,
  all: readonly unknown[],
): Error | undefined {
  const key = JSON.stringify([value, all]);
  charge(10 + key.length / 4);
  const verdicts = context.verdicts.get(parameter) ?? new Map<string, Error | undefined>();
  context.verdicts.set(parameter, verdicts);
  if (verdicts.has(key)) return verdicts.get(key);
  charge(parameter.check ? STEPS_PER_CHECK : 0);
  let refusal: Error | undefined;
  try {
    // A scope of its own, so that each argument has the limits of a render.
    context.engine.run(undefined, undefined, (scope) => {
      checkArgument(parameter, value, scope);
      parameter.check?.(value, scope, all);
    });
  } catch (error) {
    refusal = error instanceof Error ? error : new InfillError("plugin", `${error}`);
  }
  verdicts.set(key, refusal);
  return refusal;
}
