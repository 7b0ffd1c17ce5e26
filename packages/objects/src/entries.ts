import { type InfillError, isPlainObject, type RootScope } from "@infill/core";
import { put } from "./copy.js";
import { objectSteps } from "./cost.js";
import { Splice } from "./fill.js";
import { OMITTED } from "./omit.js";
import { misfit, type Place, shorten } from "./place.js";
import { type Node, soleToken } from "./tree.js";

/** A key and a value on their way into an object. */
export interface Entry {
  readonly key: string;
  readonly value: unknown;
  readonly place: Place;
  /** Whether a token or a loop made the key, so that its author cannot have meant a clash. */
  readonly isGenerated: boolean;
}

const NOT_MERGEABLE = "Only an object can be merged with the keys beside it";

/** The error for a block's body that cannot be merged, whatever the data. */
export function findUnmergeable(body: Node): InfillError | undefined {
  if (body.type === "dictionary" || (body.type === "text" && soleToken(body))) return undefined;
  const isEmpty = body.type === "constant" && (body.value === null || body.value === undefined);
  return isEmpty ? undefined : misfit(NOT_MERGEABLE, body.place);
}

/** The entries of the value that a block gave. */
export function spread(value: unknown, place: Place, isGenerated: boolean): unknown {
  if (value === OMITTED || value === null || value === undefined) return OMITTED;
  if (!isPlainObject(value)) throw misfit(NOT_MERGEABLE, place);
  const toEntry = (key: string): Entry => ({ key, value: value[key], place, isGenerated });
  return new Splice(Object.keys(value).map(toEntry));
}

/** Builds an object, in which a later entry replaces an earlier one unless either is generated. */
export function toObject(entries: readonly Entry[], scope: RootScope): Record<string, unknown> {
  scope.charge(objectSteps(entries.map((entry) => entry.key)));
  const result = {};
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    const rival = owners.get(entry.key);
    if (rival && (rival.isGenerated || entry.isGenerated)) {
      throw misfit(describeClash(rival.place, entry.place), entry.place);
    }
    owners.set(entry.key, entry);
    put(result, entry.key, entry.value);
  }
  return result;
}

/** It names the keys as they are written: what they gave is data. */
function describeClash(first: Place, second: Place): string {
  if (first === second) return "Two items of the loop give the same key";
  const [a, b] = [first, second].map(({ key }) => JSON.stringify(shorten(`${key}`)));
  return `Duplicate key: ${a} and ${b} give the same key`;
}
