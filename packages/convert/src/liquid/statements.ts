// Goes through the text, outputs and tags of a Liquid template.
import {
  type AssignTag,
  type CaptureTag,
  type LiquidTag,
  type Output,
  type Tag,
  type Template,
  type Token,
  TypeGuards,
  type Value,
} from "liquidjs";
import { trailingBlanks } from "../write/lines.js";
import { caseTag, conditional } from "./branches.js";
import { block, include, layout } from "./includes.js";
import { count, cycle, forTag, jump, tablerow } from "./loops.js";
import { commentAfter } from "./parse.js";
import type { State } from "./state.js";
import { asText, solid } from "./term.js";
import { expressionOf } from "./values.js";

const TAGS: Readonly<Record<string, (tag: never, state: State) => void>> = {
  if: conditional,
  unless: conditional,
  case: caseTag,
  for: forTag,
  tablerow,
  break: jump,
  continue: jump,
  cycle,
  increment: count,
  decrement: count,
  include,
  render: include,
  layout,
  block,
  assign,
  capture,
  echo: ({ value }: { value?: Value }, state) => value && print(value, state),
  raw: ({ tokens }: { tokens: Token[] }, state) =>
    state.draft.text(tokens.map((token) => token.getText()).join("")),
  comment: ({ token }: Tag, state) =>
    comment(token.getText().startsWith("{%") ? commentAfter(token) : "", state),
  "#": ({ token }: Tag, state) => comment(` ${token.args.trim()} `, state),
};

/** Gives the closers of the conditions that stand in for `break` and `continue`. */
export function convertBody(templates: readonly Template[], state: State): string[] {
  const { draft, raised } = state;
  const closers: string[] = [];
  for (const template of templates.flatMap(unwrap)) {
    const { token } = template;
    state.offset = token.begin;
    state.raised = new Set();
    if (!/^\{[{%]/.test(token.getText()) && !TypeGuards.isHTMLToken(token)) {
      // A line of `{% liquid %}` stays a line.
      draft.text(
        "",
        "\n",
        trailingBlanks(
          token.input.slice(token.input.lastIndexOf("\n", token.begin) + 1, token.begin),
        ),
      );
    }
    statement(template, state);
    if (!state.raised.size) continue;
    for (const flag of state.raised) raised.add(flag);
    if (/^(?:break|continue)$/.test((template as Tag).name)) {
      draft.deadText(token.input.slice(token.end, token.input.indexOf("{%", token.end)));
      break;
    }
    draft.marks
      .at(-1)
      ?.codes.push(`#if ${[...state.raised].map((flag) => `not ${flag}`).join(" and ")}`);
    closers.push("/if");
  }
  state.raised = raised;
  return closers;
}

function unwrap(template: Template): Template[] {
  return (template as Tag).name === "liquid"
    ? (template as LiquidTag).templates.flatMap(unwrap)
    : [template];
}

function statement(template: Template, state: State): void {
  const { token } = template;
  const { name } = template as Tag;
  if (TypeGuards.isHTMLToken(token)) {
    const [whole, text] = [token.getText(), token.getContent()];
    // Blank text that is trimmed from both sides is counted twice.
    const start = text ? token.trimLeft : blankSplit(whole, token.trimLeft, token.trimRight);
    state.draft.text(text, whole.slice(0, start), whole.slice(start + text.length));
  } else if (TypeGuards.isOutputToken(token)) {
    print((template as Output).value, state);
  } else if (Object.hasOwn(TAGS, name)) {
    TAGS[name]?.(template as never, state);
  } else {
    state.note(`The tag "${name}" is not Liquid's own, and is kept as a comment`);
    comment(` ${`${name} ${(template as Tag).token.args}`.trim()} `, state);
  }
}

function blankSplit(blank: string, fromStart: number, fromEnd: number): number {
  if (fromStart && fromEnd) return blank.indexOf("\n") + 1;
  return fromStart ? blank.length : 0;
}

function print(value: Value, state: State): void {
  const term = expressionOf(value, state);
  state.survey.printed.add(term.code);
  const isList = state.survey.listed.has(term.code);
  for (const part of term.parts ?? [asText(isList ? { ...term, kind: "list" } : term)]) {
    if (term.parts && typeof part.constant === "string") state.draft.text(part.constant);
    else state.draft.token(part);
  }
}

function assign(tag: AssignTag, state: State): void {
  const { key, value } = tag as unknown as { key: string; value: Value };
  const term = expressionOf(value, state);
  if (term.word) state.note(`${term.word} is now only ""`);
  const given = term.exact && !state.survey.tested.has(key) ? term : solid(term);
  state.draft.join([state.draft.tag(`#set ${state.assign(key, given)} = ${given.code}`)]);
}

function capture(tag: CaptureTag, state: State): void {
  const { draft } = state;
  const opener = draft.tag();
  const closer = draft.tag(...state.body(tag.templates), "/capture");
  state.offset = tag.token.begin;
  opener.codes.push(`#capture ${state.assign(tag.variable, { kind: "text", isPresent: true })}`);
  // After a jump, the text behind the closer is not output.
  if (!state.raised.size) draft.join([opener], [closer]);
  else state.note("A jump out of a capture may leave other white space");
}

function comment(text: string, { draft }: State): void {
  draft.join([draft.comment(text)]);
}
