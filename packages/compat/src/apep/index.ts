import type { TextGenerator as Recipe } from "./generator.js";
import * as members from "./members.js";

export type { Source } from "./generator.js";
export * from "./members.js";

/** A recipe for chunks. Each run or iteration follows it afresh. */
// An alias, since bundled declarations would offer the class itself as a value.
export type TextGenerator<Chunk = string> = Recipe<Chunk>;

/** Gives an object that inherits from `base` and has all the members of its own. */
function extend<Base extends object = object>(base?: Base): Base & typeof members {
  return Object.assign(Object.create(base ?? Object.prototype), members);
}

/** All of apep, its transformations and its variables. Call it to extend another object. */
const apep: typeof extend & typeof members = Object.assign(extend, members);

export default apep;
