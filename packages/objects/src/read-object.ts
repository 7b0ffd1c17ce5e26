import type { Engine } from "@infill/core";
import { type ReadOptions, readTemplate } from "./read.js";
import type { Node } from "./tree.js";

/** Reads an object template into its tree, for a tool. Problems in its strings stay in the tree. */
export function readObject(template: unknown, options: ReadOptions & { engine: Engine }): Node {
  return readTemplate(template, options.engine, options);
}
