import * as members from "./members.js";

export * from "./members.js";
export type { ReplaceTagsOptions } from "./options.js";
export type { Style } from "./style.js";

/** `replaceTags`, which also carries the other exports. */
// A bundler's default import of the original is the function, and Node's is the whole module.
const replaceTags: typeof members.replaceTags & typeof members = Object.assign(
  members.replaceTags,
  members,
);

export default replaceTags;
