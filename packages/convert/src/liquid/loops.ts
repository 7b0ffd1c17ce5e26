// `for`, and the tags that steer or count.
import {
  type CycleTag,
  type ForTag,
  type TablerowTag,
  type Tag,
  type Template,
  type Token,
  TypeGuards,
  Value,
} from "liquidjs";
import {
  arithmetic,
  type Expr,
  list,
  literal,
  member,
  NULL,
  named,
  orElse,
  pipe,
  toName,
} from "../write/expression.js";
import type { Loop, State } from "./state.js";
import { asText, solid, type Term } from "./term.js";
import { expressionOf, termOf } from "./values.js";

const ZERO = literal(0);

export function forTag(tag: ForTag, state: State): void {
  repeat(tag, itemsOf(tag.collection, tag.hash.hash, state), tag.elseTemplates, state);
}

export function tablerow(tag: TablerowTag, state: State): void {
  state.note(
    "tablerow is now a plain loop: write its <tr> and <td> tags, and use @index for tablerowloop",
  );
  repeat(tag, itemsOf(tag.collection, tag.args.hash, state), [], state);
}

function repeat(tag: ForTag | TablerowTag, items: Expr, otherwise: Template[], state: State): void {
  const { draft, survey, sure, raised } = state;
  const isRange = TypeGuards.isRangeToken(tag.collection);
  const loop: Loop = {
    offset: tag.token.begin,
    variable: tag.variable,
    items,
    item: isRange ? { kind: "number", isPresent: true } : {},
    before: new Set(),
    atItem: new Set(),
    assigns: new Set(),
    flags: new Map(),
    jumps: [],
  };
  const alias = toName(tag.variable);
  const opener = draft.tag(`#each ${items.code} as ${alias}`);
  Object.assign(state, { sure: new Set(sure), raised: new Set() });
  state.loops.push(loop);
  const closers = state.body(tag.templates);
  state.loops.pop();
  Object.assign(state, { sure: new Set(sure), raised });

  // A name that is new inside a loop ends with the item.
  const outliving = [...loop.assigns].filter(
    (name) => survey.outliving.has(name) && !sure.has(name),
  );
  const [done, skip] = [loop.flags.get("break"), loop.flags.get("continue")];
  opener.codes.unshift(
    ...outliving.map(toName).map((name) => `#set ${name} = ${name}`),
    ...loop.before,
  );
  if (done) opener.codes.unshift(`#set ${done} = false`);
  if (survey.paired.has(loop.offset) && items.kind !== "list") {
    // Liquid gives each entry of an object as a pair.
    opener.codes.push(`#set ${alias} = @key == @index ? ${alias} : [@key, ${alias}]`);
  }
  opener.codes.push(
    ...loop.atItem,
    ...(skip ? [`#set ${skip} = false`] : []),
    ...(done ? [`#if not ${done}`] : []),
  );
  if (done) closers.push("/if");

  const marks = [opener];
  if (otherwise.length) marks.push(draft.tag(...closers, ":else"));
  marks.push(draft.tag(...(otherwise.length ? state.body(otherwise) : closers), "/each"));
  state.sure = sure;
  draft.join([...marks, ...loop.jumps], marks);
}

function itemsOf(
  collection: Token,
  options: Record<string, Token | undefined>,
  state: State,
): Expr {
  let items: Term = termOf(collection, state);
  state.survey.looped.add(items.code);
  if (items.kind && items.kind !== "list") {
    state.note(`Liquid looped over a ${items.kind} as over one item or none. Infill needs a list`);
    items = list([items]);
  }
  const [offset, limit] = ["offset", "limit"].map(
    (key) => options[key] && termOf(options[key], state),
  );
  if (options.offset?.getText() === "continue")
    state.note("offset: continue has no equivalent: give the number");
  else if (
    [offset, limit].some(
      (it) =>
        it &&
        (it.constant === undefined
          ? it.kind && it.kind !== "number"
          : !/^\d+$/.test(`${it.constant}`)),
    )
  ) {
    state.note("offset and limit must be whole numbers from 0");
  }
  if (offset || limit) {
    const from = offset ? orElse(whole(offset), ZERO) : ZERO;
    const count = limit && orElse(whole(limit), member(items, "length"));
    const isKnown = typeof from.constant === "number" && typeof count?.constant === "number";
    const to = isKnown
      ? literal(Number(from.constant) + Number(count.constant))
      : count && (offset ? arithmetic(from, "+", count) : count);
    items = pipe(items, "slice", to ? [from, to] : [from], items.kind);
  }
  return "reversed" in options ? pipe(items, "reverse", [], items.kind) : items;
}

function whole(term: Term): Expr {
  return typeof term.constant === "string" ? literal(Number(term.constant) || 0) : term;
}

/** Infill has no jumps. A flag is raised, and what would be passed over is put under a condition. */
export function jump({ name }: Tag, state: State): void {
  const loop = state.loops.at(-1);
  if (!loop) {
    state.note(`${name} is outside any loop of this template, and is left out`);
    return;
  }
  const flag = state.makeName(name === "break" ? "done" : "skip", `${name} ${state.loops.length}`);
  loop.flags.set(name, flag);
  loop.jumps.push(state.draft.tag(`#set ${flag} = true`));
  state.raised.add(flag);
}

export function cycle(tag: CycleTag, state: State): void {
  const { candidates, group } = tag as unknown as {
    candidates: ConstructorParameters<typeof Value>[0][];
    group?: Token;
  };
  const values = candidates.map((token) =>
    orElse(solid(asText(expressionOf(new Value(token, tag.liquid), state))), NULL),
  );
  if (group)
    state.note("A cycle's group now shares its turn only among cycles of the same name and length");
  const purpose = group
    ? `${group.getText()} ${values.length}`
    : candidates.map((token) => (token as Token).getText()).join();
  const turn = counter(state.makeName("turn", `cycle ${purpose}`), state);
  state.draft.token(member(list(values), arithmetic(turn, "%", literal(values.length))));
  state.draft.tag(`#set ${turn.code} = ${turn.code} + 1`);
}

export function count(tag: Tag, state: State): void {
  const { variable } = tag as unknown as { variable: string };
  state.note(
    `The counter "${variable}" is now a name of its own that starts at 0, whatever the data holds`,
  );
  const value = counter(state.makeName(`${variable}_count`, `counter ${variable}`), state);
  if (tag.name === "increment") state.draft.token(value);
  state.draft.tag(`#set ${value.code} = ${value.code} ${tag.name === "increment" ? "+" : "-"} 1`);
  if (tag.name === "decrement") state.draft.token(value);
}

function counter(name: string, state: State): Expr {
  state.counters.add(name);
  return named(name, { kind: "number", isPresent: true });
}
