// Statements for the text, tokens and blocks of a body.

import {
  type Block,
  type Branch,
  type Clause,
  clauseOf,
  type Expression,
  type Level,
  partsOf,
  type Syntax,
  type Token,
  walk,
} from "@infill/core";
import { unsupported } from "../context.js";
import { expression, plugin, type Site } from "./expression.js";
import { Names } from "./names.js";
import type { Program } from "./program.js";
import { indentedSink, type Sink, variableSink } from "./sink.js";
import { writeValue } from "./value.js";

/** More than the core charges for any token, operand, step or key, or for a level of names. */
const STEPS_PER_PART = 8;

type Parts = readonly (string | Token)[];
type BlockNode = Expression & { type: "block" };
type Bound = readonly (readonly [name: string, value: string])[];

/** Where a body stands. */
export interface Place {
  readonly program: Program;
  readonly syntax: Syntax;
  readonly names: Names | undefined;
  readonly depth: number;
  readonly sink: Sink;
}

/** Where a token stands. */
type Spot = Site & Place;

/** A body with a level of names of its own, which starts with the `bound` ones. */
export function body(parts: Parts, level: Level, bound: Bound, outer: Place): string {
  const { program, sink } = outer;
  const names = new Names(level, outer.names);
  const declared: string[] = [];
  const declare = (value: string): string => {
    const id = program.variable();
    declared.push(`let ${id} = ${value};`);
    return id;
  };
  for (const name of namesMadeIn(parts, level, outer)) {
    names.variables.set(name, { id: declare("UNSET"), isSure: false });
  }
  for (const [name, value] of bound)
    names.variables.set(name, { id: declare(value), isSure: true });

  const before = program.parts;
  for (const part of parts) if (typeof part === "string") program.countText(part.length);
  const temporary = (): string => declare("undefined");
  const statements = parts.map((part) =>
    typeof part === "string" ? sink.text(part) : token({ ...outer, names, token: part, temporary }),
  );
  const cost = (program.parts - before + 2) * STEPS_PER_PART + 2 * names.size;
  return `{ ${declared.join("")} spent += ${cost};\n${statements.join("\n")} }`;
}

/** What `as` remembers in the body itself and, unless it is a mere block, what is set anywhere in it. */
function namesMadeIn(parts: Parts, level: Level, { program, syntax }: Place): Set<string> {
  const names = new Set<string>();
  for (const part of parts) {
    if (typeof part === "string") continue;
    walk(part.expression, (node) => {
      if (node.type === "remember" && part.expression.type !== "block") names.add(node.name);
      if (node.type !== "block" || level === "block") return;
      if (program.define("blocks", node.name, syntax).value.sets)
        names.add(`${node.branches[0].label}`);
    });
  }
  return names;
}

function token(spot: Spot): string {
  const { program, syntax, sink } = spot;
  const node = spot.token.expression;
  if (node.type !== "block") return writeValue(expression(node, spot), spot, sink);
  program.count(node.branches.length);
  const block = program.define("blocks", node.name, syntax).value;
  if (!block.isDeclarative) return throughPlugin(node, block, spot);
  const [opener] = node.branches;
  if (block.takes === "template") return include(node, block, spot);
  if (block.sets) {
    const value = spot.temporary();
    const make = opener.args[0]
      ? `${value} = ${argument(opener, 0, spot)};`
      : capture(opener, value, spot);
    return make + spot.names.set(`${opener.label}`, value);
  }
  return block.body === "none" ? "" : choose(node, block, spot);
}

function argument(branch: Branch, index: number, spot: Spot): string {
  return inTag(branch.args[index] as Expression, branch, spot);
}

/** What a tag remembers would need a level of its own. */
function inTag(node: Expression, { tag }: Branch, spot: Spot): string {
  walk(node, (inner) => inner.type === "remember" && unsupported());
  const { raw, start } = spot.token;
  const token = { ...tag, raw: raw.slice(tag.start - start, tag.end - start), expression: node };
  return expression(node, { ...spot, token });
}

/** Fills the first branch whose clause says that it runs. */
function choose({ branches }: BlockNode, block: Block, spot: Spot): string {
  const subject = spot.temporary();
  const ways = branches.map((branch, index) => {
    const clause = clauseOf(block, branch, index);
    const values = branch.args.map((_, at) => argument(branch, at, spot));
    const fill = (bound: Bound = []): string => body(branch.parts, "block", bound, spot);
    if (clause.runs === "for-each") return loop(branch, clause, `${values[0]}`, spot);
    if (values.length && !clause.optional) return unsupported();
    if (clause.runs === "never") return `if (${subject} = ${values[0]}, false) {}`;
    if (clause.runs === "always" || clause.runs === "otherwise") return `if (true) ${fill()}`;
    if (clause.runs === "if-yes") {
      const aliased: Bound = branch.alias === undefined ? [] : [[branch.alias, subject]];
      return `if (isYes(${subject} = ${values[0]})) ${fill(aliased)}`;
    }
    if (clause.runs !== "if-equal") return unsupported();
    const tests = values.map((value) =>
      plugin([subject], spot, `equals(${subject}, ${value}, context)`),
    );
    return `if (${tests.join(" || ")}) ${fill()}`;
  });
  return ways.join(" else ");
}

function loop(branch: Branch, { binds = {} }: Clause, list: string, spot: Spot): string {
  const { program, sink } = spot;
  const [items, index, count] = [spot.temporary(), spot.temporary(), spot.temporary()];
  const bound: [string, string][] = Object.entries(binds).map(([name, bind]) => [
    name,
    bind.of ? `${program.constant(bind)}.of(${index}, ${items})` : "undefined",
  ]);
  if (branch.alias !== undefined) bound.push([branch.alias, `${items}.values[${index}]`]);
  const ifMissing = program.engine.settings.missing === "empty" ? "null" : "giveUp()";
  return `if (x = ${list}, ${items} = itemsOf(x === undefined ? ${ifMissing} : x) ?? giveUp(),
      ${count} = ${items}.values.length) {
    for (${index} = 0; ${index} < ${count}; ${index}++) {
      if (spent > budget || ${sink.length} > room) giveUp();
      ${body(branch.parts, "item", bound, spot)}
    }
  }`;
}

/** Puts the markup of a body into the variable `target`. */
function capture({ parts }: Branch, target: string, spot: Spot): string {
  const [text, plain] = [spot.temporary(), spot.temporary()];
  const sink = variableSink(text, plain);
  return `${text} = ${plain} = ""; ${body(parts, "block", [], { ...spot, sink })}
    if (${sink.length} > room) giveUp();
    spent += ${text}.length; ${target} = new Markup(${text}, ${plain});`;
}

/** An include is written out in its place, so one that includes itself is too large. */
function include(
  { branches: [opener], indent, closer }: BlockNode,
  block: Block,
  spot: Spot,
): string {
  const { program } = spot;
  const { syntax, limits } = program.engine.settings;
  const included = program.template.includes.get(`${opener.label}`);
  if (!included || spot.depth + 1 > limits.depth) return unsupported();
  const content = spot.temporary();
  const [given] = opener.args;
  const bound = [
    ...(closer ? Object.keys(block.binds ?? {}).map((name) => [name, content] as const) : []),
    ...(given?.type === "object" ? given.entries : []).map(
      ([name, node]) => [name, inTag(node, opener, spot)] as const,
    ),
  ];
  const atStart = spot.temporary();
  const sink = indent && !closer ? indentedSink(spot.sink, indent, atStart, program) : spot.sink;
  const place = { ...spot, syntax, sink, depth: spot.depth + 1 };
  return `${closer ? capture(opener, content, spot) : ""} ${atStart} = true;
    ${body(partsOf(included), "template", bound, place)}`;
}

/** Any other block renders itself, through closures for its values and bodies. */
function throughPlugin({ branches }: BlockNode, block: Block, spot: Spot): string {
  const { program } = spot;
  const markup = spot.temporary();
  const values = branches.map(
    (branch) => `[${branch.args.map((_, at) => `() => ${argument(branch, at, spot)}`)}]`,
  );
  const fills = branches.map(({ parts }) => `() => ${body(parts, "block", [], spot)}`);
  const captures = branches.map(
    (branch) => `() => { ${capture(branch, markup, spot)} return ${markup}; }`,
  );
  const closures = `{ values: [${values}], fills: [${fills}], captures: [${captures}],
    write(given) { ${writeValue("given", spot, spot.sink)} } }`;
  const call = `runBlock(${program.constant(block)}, ${program.constant(branches)}, ${closures}, context)`;
  return `${plugin([], spot, call)};`;
}
