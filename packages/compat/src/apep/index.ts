import * as members from "./members.js";

export type { Source, TextGenerator } from "./generator.js";
export * from "./members.js";

/** Gives an object that inherits from `base` and has all the members of its own. */
function extend<Base extends object = object>(base?: Base): Base & typeof members {
  return Object.assign(Object.create(base ?? Object.prototype), members);
}

const apep: typeof extend & typeof members = Object.assign(extend, members);

/** All of apep, its transformations and its variables. Call it to extend another object. */
export default apep;
