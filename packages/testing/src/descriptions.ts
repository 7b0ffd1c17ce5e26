// Checks what a plugin's functions say of themselves against what they do.
import {
  type Context,
  checkArgument,
  createEngine,
  type Description,
  type Engine,
  type EngineOptions,
  type Filter,
  InfillError,
  type Parameter,
  type Plugin,
  type Plugins,
  type Syntax,
  type Transformer,
  type ValueKind,
} from "@infill/core";
import { type Call, isAsPromised } from "./gives.js";
import { argumentsFor, isOfKind, valuesOf } from "./kinds.js";
import { describe, outcomeOf, report, type Sample } from "./outcome.js";

/** A described function, with the calls that the example and the samples made of it. */
interface Subject {
  readonly name: string;
  readonly isFilter: boolean;
  readonly description: Description;
  readonly run: Filter | undefined;
  readonly calls: Call[];
}

/** How a call ended. `kept` says that its result is as described. */
type Ending = { readonly error: unknown } | { readonly value: unknown; readonly kept: boolean };

type Rule = (subject: Subject, call: Call, engine: Engine) => Promise<string | undefined>;

/**
 * Checks each description of a plugin against its function, and rejects with one error that lists
 * each breach. It starts from the calls in each `example` and in `samples`, and varies them.
 */
export async function assertDescriptions(
  createPlugin: () => Plugin | Plugins,
  samples: readonly Sample[] = [],
  options: EngineOptions = {},
): Promise<void> {
  const subjects: Subject[] = [];
  const own = ([createPlugin()] as unknown[]).flat(Infinity) as Plugin[];
  const plugins = own.map((plugin) => watched(plugin, subjects));
  if (!subjects.length) throw new InfillError("config", "The plugin describes nothing");
  const engine = createEngine({ ...options, plugins: [options.plugins ?? [], plugins] });

  const failures: string[] = [];
  for (const {
    name,
    description: { example },
  } of subjects) {
    const outcome = await outcomeOf(() => engine.renderAsync(example ?? "", {}, { seed: 1 }));
    if (typeof outcome !== "string")
      failures.push(`${name}: its example gives ${describe(outcome)}`);
  }
  for (const { template, data, options } of samples) {
    await outcomeOf(() => engine.renderAsync(template, data, { seed: 1, ...options }));
  }
  for (const subject of subjects) {
    const breach = await breachOf(subject, engine);
    if (breach) failures.push(`${subject.name}: ${breach}`);
  }
  report(failures);
}

/** The same plugin, which notes each call that succeeds. */
function watched(plugin: Plugin, subjects: Subject[]): Plugin {
  const transformers: Record<string, Transformer> = { ...plugin.transformers };
  const filters: Record<string, Filter> = { ...plugin.filters };
  const watch = (subject: Subject): Filter => {
    subjects.push(subject);
    return (input, args, context) => {
      const value = subject.run?.(input, args, context);
      subject.calls.push({ input, args });
      return value;
    };
  };
  for (const [name, description] of Object.entries(plugin.describes?.filters ?? {})) {
    filters[name] = watch({ name, isFilter: true, description, run: filters[name], calls: [] });
  }
  for (const [name, description] of Object.entries(plugin.describes?.transformers ?? {})) {
    const make = transformers[name];
    const run: Filter | undefined = make && ((_, args, context) => make(args, context));
    const call = watch({ name, isFilter: false, description, run, calls: [] });
    transformers[name] = (args, context) => call(undefined, args, context);
  }
  return { ...plugin, transformers, filters };
}

async function breachOf(subject: Subject, engine: Engine): Promise<string | undefined> {
  if (!subject.run) return "it is described, but not defined";
  if (!subject.calls.length) return "no example or sample calls it";
  for (const call of [...subject.calls]) {
    for (const rule of [allowsTheCall, givesAsSaid, takesItsInput, needsNoMore]) {
      const breach = await rule(subject, call, engine);
      if (breach) return breach;
    }
  }
  return undefined;
}

/** A call that works must not look like a mistake. */
const allowsTheCall: Rule = async (subject, call, engine) => {
  const { input, args: parameters } = subject.description;
  if (subject.isFilter && input && !input.some((kind) => mayBe(call.input, kind))) {
    return `${show(subject, call)} works, but "input" does not allow it`;
  }
  const refusal = parameters && (await refusalOf(parameters, call, engine));
  return refusal && `${show(subject, call)} works, but "args" does not allow it: ${refusal}`;
};

const givesAsSaid: Rule = async (subject, call, engine) => {
  const { input = [], args: parameters = [] } = subject.description;
  const calls = [
    call,
    ...inputsOf(subject, input).map((other) => ({ ...call, input: other })),
    ...parameters.flatMap((parameter, index) =>
      [...argumentsFor(parameter), ...(parameter.optional ? [undefined] : [])].map((arg) => ({
        ...call,
        args: Object.assign([...call.args], { [index]: arg }),
      })),
    ),
  ];
  for (const variant of calls) {
    const ending = await attempt(subject, variant, engine);
    if ("error" in ending || ending.kept) continue;
    const promise = JSON.stringify(subject.description.gives);
    return `${show(subject, variant)} gives ${spell(ending.value)}, but "gives" is ${promise}`;
  }
  return undefined;
};

/** A function may refuse a value, but not a whole kind that it says it takes. */
const takesItsInput: Rule = async (subject, call, engine) => {
  const { input = [] } = subject.description;
  // Text, numbers and objects often have to be of a form that no sample here has, as a URL does.
  const kinds = input.filter(
    (kind) => input.length === 1 || ["list", "boolean", "text", "any"].includes(kind),
  );
  for (const kind of subject.isFilter ? kinds : []) {
    if (subject.calls.some((seen) => mayBe(seen.input, kind))) continue;
    const endings = await Promise.all(
      inputsOf(subject, [kind]).map((other) => attempt(subject, { ...call, input: other }, engine)),
    );
    if (endings.every((ending) => "error" in ending))
      return `"input" has ${kind}, but every one that was tried is refused`;
  }
  return undefined;
};

/** What is not described as required can be left out. */
const needsNoMore: Rule = async (subject, call, engine) => {
  const required = subject.description.args?.filter(({ optional }) => !optional).length;
  if (required === undefined || subject.description.args?.some(({ rest }) => rest))
    return undefined;
  const bare = { ...call, args: call.args.slice(0, required) };
  // With fewer arguments the input may have to be another, as a list of numbers for `sum`.
  for (const input of [call.input, ...inputsOf(subject, subject.description.input ?? [])]) {
    if ("value" in (await attempt(subject, { ...bare, input }, engine))) return undefined;
  }
  return `${show(subject, bare)} fails, but "args" requires no more`;
};

/** A filter is never called with `null`. */
function inputsOf({ isFilter }: Subject, kinds: readonly ValueKind[]): unknown[] {
  return isFilter ? valuesOf(kinds).filter((value) => value !== null) : [];
}

/** Numbers and dates may come as text, and a date also as a number. */
function mayBe(value: unknown, kind: ValueKind): boolean {
  if (kind === "date") return isOfKind(value, kind) || isOfKind(value, "text");
  const isNumeric = kind === "number" || kind === "integer";
  return isOfKind(value, kind) || (isNumeric && typeof value === "string" && /\d/.test(value));
}

async function refusalOf(
  parameters: readonly Parameter[],
  { args }: Call,
  engine: Engine,
): Promise<string | undefined> {
  const rest = parameters.find((parameter) => parameter.rest);
  if (!rest && args.length > parameters.length) return "there are too many arguments";
  return inToken(engine, (context) => {
    for (let index = 0; index < Math.max(args.length, parameters.length); index++) {
      const parameter = (parameters[index] ?? rest) as Parameter;
      checkArgument(parameter, args[index], context);
      if (args[index] !== undefined) parameter.check?.(args[index], context, args);
    }
    return undefined;
  }).catch((error: InfillError) => error.reason);
}

function attempt({ run, description }: Subject, call: Call, engine: Engine): Promise<Ending> {
  return inToken(engine, async (context) => {
    const value = await run?.(call.input, call.args, context);
    return { value, kept: isAsPromised(value, description, call, context) };
  }).catch((error: unknown) => ({ error }));
}

/** Runs `work` as a transformer, which is the only way to a real context. */
async function inToken<Value>(
  engine: Engine,
  work: (context: Context) => Value | Promise<Value>,
): Promise<Value> {
  let result: Value | undefined;
  const probe: Transformer = async (_, context) => {
    result = await work(context);
    return "";
  };
  const syntax: Syntax = {
    name: "probe",
    transformers: { probe },
    parse: (raw) => [
      { raw, start: 0, end: raw.length, expression: { type: "call", name: "probe", args: [] } },
    ],
  };
  await engine.compile("probe", { syntax }).renderAsync({}, { seed: 1 });
  return result as Value;
}

function show({ name, isFilter }: Subject, { input, args }: Call): string {
  const list = args.map(spell).join(", ");
  return isFilter ? `${spell(input)} | ${name}${list && `(${list})`}` : `${name}(${list})`;
}

function spell(value: unknown): string {
  return (
    JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item)) ?? "missing"
  );
}
