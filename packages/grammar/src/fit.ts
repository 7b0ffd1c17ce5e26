import { isPlainObject, type Template, walk } from "@infill/core";
import { refuse } from "./format.js";

/** A generator's template, and the places that it has for values. */
export interface Candidate {
  readonly template: Template;
  /** How often it calls each transformer, as written. */
  readonly calls: ReadonlyMap<string, number>;
  /** The first keys of the paths that it reads. */
  readonly reads: ReadonlySet<string>;
}

/** The values provided under each name, in order. */
export type Values = ReadonlyMap<string, unknown[]>;

export function toCandidate(template: Template): Candidate {
  const calls = new Map<string, number>();
  const reads = new Set<string>();
  const remembered = new Set<string>();
  for (const token of template.tokens) {
    walk(token.expression, (node) => {
      if (node.type === "call") calls.set(node.name, (calls.get(node.name) ?? 0) + 1);
      if (node.type === "remember") remembered.add(node.name);
      if (node.type !== "path") return;
      const name = `${node.keys[0]}`;
      if (node.root || !remembered.has(name)) reads.add(name);
    });
  }
  return { template, calls, reads };
}

export function valuesOf(provided: unknown): Values {
  if (!isPlainObject(provided)) throw refuse(undefined, "The values provided must be an object");
  const values = new Map<string, unknown[]>();
  for (const [name, value] of Object.entries(provided)) {
    const list = [value].flat().filter((item) => item !== undefined && item !== null);
    if (list.length) values.set(name, list);
  }
  return values;
}

/** Whether every place that the template has for a name gets a value. */
export function isSupplied({ calls, reads }: Candidate, name: string, values: Values): boolean {
  const needed = calls.get(name) ?? (reads.has(name) ? 1 : 0);
  return needed <= (values.get(name)?.length ?? 0);
}

/** Whether the template has a place for each of a name's values. */
export function hasRoom({ calls, reads }: Candidate, name: string, list: unknown[]): boolean {
  return reads.has(name) || list.length <= (calls.get(name) ?? 0);
}
