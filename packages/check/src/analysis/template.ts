// Goes through a template's text, tokens, blocks and includes.
import {
  type Block,
  type Branch,
  clauseOf,
  type Expression,
  isRaw,
  type Span,
  type Token,
  type Tree,
} from "@infill/core";
import { charge } from "../budget.js";
import type { Value } from "../flow/facts.js";
import { append } from "../problems/fixes.js";
import { MARKUP, type Type } from "../types/shape.js";
import { covers, widen } from "../types/union.js";
import { bindNames, evaluateTag, walkArms } from "./branches.js";
import type { Context } from "./context.js";
import { evaluate } from "./expression.js";
import { checkBraces, checkLiteralText } from "./foreign.js";
import { checkPrinted } from "./print.js";

/** A template that includes itself is followed until its arguments repeat, but no deeper than this. */
const MAX_RECURSION = 6;

type BlockNode = Expression & { type: "block" };

export function walkTree(context: Context, { source, tokens }: Tree): void {
  walkBody(context, tokens, { start: 0, end: source.length });
}

function walkBody(context: Context, parts: readonly (string | Token)[], body: Span): void {
  let { start } = body;
  for (const part of parts) {
    if (typeof part === "string") continue;
    checkLiteralText(context, { start, end: part.start });
    walkToken(context, part);
    start = part.end;
  }
  checkLiteralText(context, { start, end: body.end });
}

function walkToken(context: Context, token: Token): void {
  const { expression } = token;
  context.place = token.tag ?? token;
  if (expression.type === "block") {
    context.flow.names.inside("block", () => walkBlock(context, expression));
  } else if (expression.type !== "literal") {
    // A token that is only a string is the way to write a delimiter, so it is left alone.
    checkBraces(context, token);
    const fix = isRaw(token) ? undefined : append(' ?? ""');
    checkPrinted(context, evaluate(context, expression, "printed"), fix);
  }
}

function walkBlock(context: Context, node: BlockNode): void {
  const { flow } = context;
  const [opener] = node.branches;
  const block: Omit<Block, "render"> = context.block(node.name) ?? {};
  const name = `#${node.name}`;
  charge(20);
  if (block.body === "text") return;
  if (block.takes === "template") {
    walkInclude(context, block, opener);
    return;
  }
  const { needs, sets } = block;
  const lacksBranch = needs !== undefined && !node.branches.some((branch) => branch.name === needs);
  if (lacksBranch) context.report("syntax.branch", { block: node.name, branch: needs });

  let given: Value | undefined;
  if (block.body === "none") {
    [given] = evaluateTag(context, { name, clause: block, args: opener.args });
  } else {
    const arms = node.branches.map((branch, index) => ({
      name: index ? `:${branch.name}` : name,
      clause: clauseOf(block as Block, branch, index),
      args: branch.args,
      alias: branch.alias,
      locate: () => branch.tag,
      walkBody: () => walkBody(context, branch.parts, branch.body),
    }));
    walkArms(context, arms, lacksBranch);
  }
  if (sets && opener.label !== undefined) {
    flow.names.set(opener.label, { value: given ?? flow.facts.value(MARKUP, opener.label) });
  }
}

/** An included template is checked at each use, with the names and the facts that hold there. */
function walkInclude(context: Context, block: Omit<Block, "render">, branch: Branch): void {
  const { flow, site, including } = context;
  const {
    label = "",
    tag,
    args: [given],
  } = branch;
  flow.names.inside("block", () => walkBody(context, branch.parts, branch.body));
  context.place = tag;
  const entries = given?.type === "object" ? given.entries : [];
  const values = entries.map(([, node]) => evaluate(context, node));
  const args = values.map(({ type }) => type);
  const tree = context.includes.get(label);
  if (!tree || isRepeat(context, label, args)) return;

  charge(50 + including.length);
  const place = { note: "included from", ...context.problems.locate(site, tag) };
  const includedFrom = [place, ...(site.includedFrom ?? [])];
  context.site = {
    ...site,
    source: tree.source,
    name: tree.name,
    dialect: context.setup.dialect,
    includedFrom,
  };
  including.push({ label, args });
  flow.names.inside("template", () => {
    bindNames(context, block);
    for (const [index, [key]] of entries.entries())
      flow.names.bind(key, { value: values[index] as Value });
    walkTree(context, tree);
  });
  including.pop();
  context.site = site;
}

function isRepeat({ including }: Context, label: string, args: readonly Type[]): boolean {
  const before = including.filter((use) => use.label === label);
  const isCovered = (use: (typeof before)[number]): boolean =>
    use.args.length === args.length &&
    use.args.every((type, i) => covers(type.map(widen), args[i] as Type));
  return before.length >= MAX_RECURSION || before.slice(1).some(isCovered);
}
