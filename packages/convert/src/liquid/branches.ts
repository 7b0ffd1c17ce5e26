// `if`, `unless` and `case`.
import type { CaseTag, IfTag, Template, UnlessTag } from "liquidjs";
import { leading, not } from "../write/expression.js";
import { truthOf } from "./conditions.js";
import type { State } from "./state.js";
import { solid } from "./term.js";
import { expressionOf, termOf } from "./values.js";

interface Branch {
  readonly tag: () => string;
  readonly templates: readonly Template[];
}

export function conditional(tag: IfTag | UnlessTag, state: State): void {
  const branches = tag.branches.map(({ value, templates }, index) => ({
    templates,
    tag(): string {
      if (index) state.offset = value.initial.postfix[0]?.begin ?? state.offset;
      const truth = truthOf(expressionOf(value, state, true), state);
      if (index) return `:else if ${leading(truth)}`;
      return `#if ${leading(tag.name === "unless" ? not(truth) : truth)}`;
    },
  }));
  writeBranches(branches, tag.elseTemplates, "/if", [], state);
}

export function caseTag(tag: CaseTag, state: State): void {
  const subject = expressionOf(tag.value, state);
  const cases = tag.branches.map(({ values }) => values.map((value) => termOf(value, state)));
  const all = cases.flat();
  const mayOverlap =
    all.some((it) => it.constant === undefined) ||
    new Set(all.map((it) => it.code)).size < all.length;
  if (cases.length > 1 && mayOverlap)
    state.note("Liquid filled every case that matched, but #switch fills only the first");
  if ([subject, ...all].some((it) => it.word)) state.note('blank and empty are now only ""');
  if (new Set([subject, ...all].map((it) => it.kind).filter(Boolean)).size > 1) {
    state.note("Liquid kept values of different types apart, but Infill compares what they say");
  }
  if (cases.some((values) => !values.length))
    state.note("A when without a value is now a case for null");
  const opener = state.draft.tag(`#switch ${leading(solid(subject))}`);
  const { input, end } = tag.token;
  state.draft.deadText(input.slice(end, input.indexOf("{%", end)));
  const branches = tag.branches.map(({ templates }, index) => ({
    templates,
    tag: () => `:case ${cases[index]?.map((it) => solid(it).code).join(", ") || "null"}`,
  }));
  writeBranches(branches, tag.elseTemplates, "/switch", [opener], state);
}

function writeBranches(
  branches: readonly Branch[],
  otherwise: readonly Template[] = [],
  closer: string,
  marks: State["draft"]["marks"],
  state: State,
): void {
  const { draft, sure } = state;
  const all = otherwise.length
    ? [...branches, { tag: () => ":else", templates: otherwise }]
    : branches;
  const outcomes = otherwise.length ? [] : [sure];
  let closers: string[] = [];
  for (const { tag, templates } of all) {
    state.sure = new Set(sure);
    marks.push(draft.tag(...closers, tag()));
    closers = state.body(templates);
    outcomes.push(state.sure);
  }
  marks.push(draft.tag(...closers, closer));
  draft.join(marks);
  state.sure = new Set(
    [...(outcomes[0] ?? sure)].filter((name) => outcomes.every((it) => it.has(name))),
  );
}
