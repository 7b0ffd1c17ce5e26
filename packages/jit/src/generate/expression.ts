// Each function here gives a JavaScript expression. `x` and `p` are scratch, and `spent` counts steps.

import type { Expression, Key, Step, Syntax, Token } from "@infill/core";
import { unsupported } from "../context.js";
import type { Names } from "./names.js";
import { literal, type Program } from "./program.js";

/** Where an expression stands. */
export interface Site {
  readonly program: Program;
  readonly syntax: Syntax;
  readonly names: Names;
  readonly depth: number;
  readonly token: Token;
  /** Makes a variable of the function that is being written. */
  temporary(): string;
}

export function expression(node: Expression, site: Site): string {
  const { program } = site;
  program.count(1);
  switch (node.type) {
    case "literal":
      return typeof node.value === "string" ? literal(node.value) : program.constant(node.value);
    case "path":
      return path(node, site);
    case "call": {
      const { value: run } = program.define("transformers", node.name, site.syntax);
      const call = (args: string[]): string =>
        plugin(args, site, `result(${program.constant(run)}([${args}], context))`);
      return withValues(node.args, site, "plainOf", call, node.lenient);
    }
    case "array":
      return withValues(node.items, site, "member", (items) => `(${charge(items)}, [${items}])`);
    case "object": {
      const entries = [...new Map(node.entries)];
      const build = (values: string[]): string =>
        `(${charge(values)}, { ${entries.map(([key], i) => `[${literal(key)}]: ${values[i]}`)} })`;
      return withValues(
        entries.map((entry) => entry[1]),
        site,
        "member",
        build,
      );
    }
    case "chain": {
      const value = site.temporary();
      const first = expression(node.operand, site);
      return `(${value} = ${first}, ${node.steps.map((it) => `${value} = ${step(it, value, site)}`)})`;
    }
    default:
      return unsupported();
  }
}

function path({ keys, root }: Expression & { type: "path" }, { program, names }: Site): string {
  program.count(keys.length);
  const [first, ...rest] = keys;
  if (first === undefined) return "reached(data)";
  const fromData = `(x = data, ${readKey(first)})`;
  const head = root ? fromData : names.read(first as string, fromData);
  const reads = rest.map((key) => `x = ${readKey(key)}, `).join("");
  return `(x = ${head}, ${reads}typeof x === "string" ? x : reached(x))`;
}

/** Reads an own property of `x`. Unlike `hasOwn`, the `in` tests cost nothing once they are optimized. */
function readKey(key: Key): string {
  const name = literal(key);
  return `typeof x === "object" && x !== null && ${name} in x &&
    ((p = prototypeOf(x)) === null || !(${name} in p) || hasOwn(x, ${name}))
    ? x[${name}] : readSlowly(x, ${typeof key === "number" ? key : name})`;
}

function step(node: Step, value: string, site: Site): string {
  const { program } = site;
  program.count(1);
  switch (node.type) {
    case "key": {
      const key = site.temporary();
      return `${value} === undefined ? ${value} :
        (${key} = plainOf(${expression(node.key, site)}), ${charge([key])}, readComputed(${value}, ${key}))`;
    }
    case "filter": {
      const filter = program.define("filters", node.name, site.syntax);
      const call = (args: string[]): string =>
        plugin(
          [value, ...args],
          site,
          `Markup.is(${value})
          ? filterMarkup(${program.constant(filter)}, ${value}, [${args}], context)
          : result(${program.constant(filter.value)}(${value}, [${args}], context))`,
        );
      return `${value} == null ? ${value} : ${withValues(node.args, site, "plainOf", call)}`;
    }
    case "fallback":
      return `${value} ?? ${expression(node.operand, site)}`;
    case "choice":
      return `isYes(${value}) ? ${expression(node.yes, site)} : ${expression(node.no, site)}`;
    case "remember": {
      const id = site.names.variables.get(node.name)?.id ?? unsupported();
      return `${value} === undefined ? giveUp() : ${id} = ${value}`;
    }
    case "operator":
      return operator(node, value, site);
  }
}

function operator(
  { name, operand }: Step & { type: "operator" },
  left: string,
  site: Site,
): string {
  const { program } = site;
  const operation = program.define("operators", name, site.syntax).value[
    operand ? "infix" : "prefix"
  ];
  if (!operation) return unsupported();
  const id = program.constant(operation);
  const right = site.temporary();
  const unlessAbsent = (value: string, code: string): string =>
    operation.lenient ? code : `${value} == null ? undefined : ${code}`;
  const run = plugin([left, right], site, `${id}.run(${left}, ${right}, context)`);
  const finish = operand
    ? `(${right} = plainOf(${rightSide(operand, operation.lenient, site)}), ${unlessAbsent(right, run)})`
    : run;
  const settled = operation.settle ? `${id}.settle(${left}) ?? ` : "";
  return unlessAbsent(left, `(${left} = plainOf(${left}), ${settled}${finish})`);
}

function rightSide(node: Expression, lenient: boolean | undefined, site: Site): string {
  if (!lenient || node.type !== "array") return expression(node, site);
  return withValues(node.items, site, "member", (items) => `[${items}]`, true);
}

/** Evaluates nodes in order. Unless `lenient`, the whole is missing as soon as one of them is. */
function withValues(
  nodes: readonly Expression[],
  site: Site,
  unwrap: "plainOf" | "member",
  use: (values: string[]) => string,
  lenient?: boolean,
): string {
  const values = nodes.map(() => site.temporary());
  const tests = nodes.map((node, i) => {
    const assign = `(${values[i]} = ${unwrap}(${expression(node, site)}))`;
    return lenient ? `(${assign}, true)` : `${assign} !== undefined`;
  });
  return nodes.length ? `(${tests.join(" && ")} ? ${use(values)} : undefined)` : use(values);
}

function charge(values: readonly string[]): string {
  return `spent += ${["0", ...values.map((value) => `sizeOf(${value})`)].join(" + ")}`;
}

/** A call that is handed the context, and `values`. */
export function plugin(
  values: readonly string[],
  { program, token, depth }: Site,
  call: string,
): string {
  program.callsPlugins = true;
  return `(${charge(values)}, spent > budget && giveUp(),
    context.token = ${program.constant(token)}, context.depth = ${depth}, ${call})`;
}
