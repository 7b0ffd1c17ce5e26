// `include`, `render`, `layout` and `block`. Whether they are exact depends on the other template.
import {
  type BlockTag,
  type Hash,
  type IncludeTag,
  type LayoutTag,
  LiquidError,
  type RenderTag,
  type Tag,
  type Token,
} from "liquidjs";
import { type Expr, literal, named, templateCall, toName } from "../write/expression.js";
import { createLiquid } from "./parse.js";
import type { State } from "./state.js";
import { solid } from "./term.js";
import { termOf } from "./values.js";

interface Binding {
  readonly value: Token;
  readonly alias?: string;
}

/** The fields of these tags, most of which LiquidJS's types hide. */
interface Fields {
  readonly file: unknown;
  readonly hash?: Hash;
  readonly args?: Hash;
  readonly withVar?: Token;
  readonly with?: Binding;
  readonly forBinding?: Binding;
}

const SHARES_STATE = /\b(?:assign|capture|increment|decrement|cycle|break|continue)\b/;

export function include(tag: IncludeTag | RenderTag, state: State): void {
  const { draft, survey } = state;
  const fields = tag as unknown as Fields;
  const { file, withVar, forBinding } = fields;
  if (typeof file !== "string") return void computedName(tag, state);
  const args = argumentsOf(fields, state);
  const single = fields.with ?? (withVar && { value: withVar, alias: file });
  if (single) args.push([single.alias ?? file, solid(termOf(single.value, state))]);
  if (
    tag.name === "include" &&
    /^\s*(?:"[^"]*"|'[^']*')\s+(?:for\s|with\s+\S+\s+as\s)/.test(tag.token.args)
  ) {
    state.note('LiquidJS has no "for" or "as" in an include: write a loop, or name the argument');
  }
  const alias = forBinding && toName(forBinding.alias ?? file);
  const source = sourceOf(file, state);
  const free = source === undefined ? undefined : namesReadBy(source);
  if (tag.name === "include") {
    // The partial may read what a loop has assigned.
    for (const name of free ?? survey.assigned)
      if (!state.sure.has(name)) survey.outliving.add(name);
    if (source === undefined || SHARES_STATE.test(source))
      state.note(`What "${file}" assigns or counts now stays inside it`);
  } else if (!free?.every((name) => name === alias || args.some(([key]) => key === name))) {
    state.note(`"${file}" now also sees this template's data and names, not only its arguments`);
  }
  if (forBinding) draft.tag(`#each ${termOf(forBinding.value, state).code} as ${alias}`);
  draft.include(`> ${templateCall(file, args)}`);
  if (forBinding) draft.tag("/each");
}

export function layout(tag: LayoutTag, state: State): void {
  const { file } = tag;
  if (typeof file !== "string") {
    if (file) computedName(tag, state);
    state.body(tag.templates);
    return;
  }
  const source = sourceOf(file, state);
  const blocks = tag.templates.filter(
    (template) => (template as Tag).name === "block",
  ) as BlockTag[];
  if (blocks.some((it) => it.block) && (source === undefined || /\{%-?\s*layout\b/.test(source))) {
    state.note(`If "${file}" has a layout of its own, its blocks now win over those of this page`);
  }
  if (blocks.some((it) => !it.block))
    state.note("Text outside the block without a name is now part of the content");
  const { draft } = state;
  draft.tag(`#layout ${templateCall(file, argumentsOf(tag as unknown as Fields, state))}`);
  state.fillsLayout = true;
  state.body(tag.templates);
  draft.tag("/layout");
}

/** In a page a block is captured under a name, which its layout then prints. */
export function block(tag: BlockTag, state: State): void {
  const { draft, sure } = state;
  const name = tag.block ? toName(`${tag.block}_block`) : "@content";
  if (state.loops.length || tag.templates.some((inner) => (inner as Tag).name === "block")) {
    state.note(
      "A block is now filled once, before the layout, and cannot see the layout's loops or hold its slots",
    );
  }
  if (state.fillsLayout) {
    if (tag.block) draft.tag(`#capture ${name}`);
    const closers = state.body(tag.templates);
    if (tag.block) closers.push("/capture");
    if (closers.length) draft.open(closers);
  } else if (tag.templates.length) {
    draft.tag(`#if ${name} != null`);
    draft.token(named(name));
    draft.tag(":else");
    state.sure = new Set(sure);
    draft.tag(...state.body(tag.templates), "/if");
    state.sure = sure;
  } else {
    draft.token(named(name));
  }
}

function computedName(tag: Tag, state: State): void {
  state.note("An include needs a literal name: choose among the templates with #switch");
  state.draft.comment(` ${tag.name} ${tag.token.args} `);
}

function argumentsOf({ hash, args }: Fields, state: State): [string, Expr][] {
  return Object.entries((hash ?? args)?.hash ?? {}).map(([key, token]) => [
    key,
    token ? solid(termOf(token, state)) : literal(true),
  ]);
}

function sourceOf(name: string, { options: { partials = {} } }: State): string | undefined {
  return Object.hasOwn(partials, name) ? partials[name] : undefined;
}

/** Unknown if it does not parse, hands its names on, or may read one that it has not assigned yet. */
function namesReadBy(source: string): string[] | undefined {
  if (/\b(?:include|layout)\s+["']/.test(source)) return undefined;
  if (/\b(?:assign|capture)\b/.test(source) && /\bend(?:if|unless|case|for)\b/.test(source))
    return undefined;
  try {
    return createLiquid().globalVariablesSync(source, { partials: false });
  } catch (error) {
    if (error instanceof LiquidError) return undefined;
    throw error;
  }
}
