// The properties of Liquid's `forloop`.
import { arithmetic, type Expr, type Facts, NULL, named, pipe } from "../write/expression.js";
import type { Loop, State } from "./state.js";
import type { Term } from "./term.js";

const NUMBER: Facts = { kind: "number", isPresent: true };
const BOOLEAN: Facts = { kind: "boolean", isPresent: true };

const POSITIONS = new Map<unknown, string>([
  ["index", "number"],
  ["index0", "index"],
  ["first", "first"],
  ["last", "last"],
]);

/** Reads the property at the start of `keys`, and takes its keys off. */
export function loopProperty(keys: Term[], state: State): Expr {
  let depth = state.loops.length - 1;
  for (; keys[0]?.constant === "parentloop"; keys.shift()) depth--;
  const key = keys.shift()?.constant;
  const loop = state.loops[depth];
  if (!state.loops.length) {
    state.note(
      "There is no loop here. This now reads the loop around the include, if there is one",
    );
    const name = depth === -1 && POSITIONS.get(key);
    if (name)
      return named(`@${name}`, { kind: (/^(?:first|last)$/.test(name) ? BOOLEAN : NUMBER).kind });
  }
  if (!loop) return NULL;
  const position = (name: string, facts: Facts): Expr => {
    if (loop === state.loops.at(-1)) return named(`@${name}`, facts);
    const kept = state.makeName(`${loop.variable}_${name}`, `${name} ${loop.offset}`);
    loop.atItem.add(`#set ${kept} = @${name}`);
    return named(kept, facts);
  };
  switch (key) {
    case "index":
      return position("number", NUMBER);
    case "index0":
      return position("index", NUMBER);
    case "first":
    case "last":
      return position(key, BOOLEAN);
    case "length":
      return lengthOf(loop, state);
    case "rindex":
      return arithmetic(lengthOf(loop, state), "-", position("index", NUMBER));
    case "rindex0":
      return arithmetic(lengthOf(loop, state), "-", position("number", NUMBER));
    default:
      state.note("Of forloop, only its positions and its length have an equivalent");
      return NULL;
  }
}

function lengthOf(loop: Loop, state: State): Expr {
  const length = { ...pipe(loop.items, "length"), ...NUMBER };
  const [root = ""] = loop.items.code.split(".");
  const isSteady =
    /^[\w.]+$/.test(loop.items.code) && !state.survey.isAssigned(root) && !state.loopOf(root);
  if (isSteady) return length;
  const kept = state.makeName(`${loop.variable}_count`, `length ${loop.offset}`);
  loop.before.add(`#set ${kept} = ${length.code}`);
  return named(kept, NUMBER);
}
