import { formatPath, InfillError, type Key, reword } from "@infill/core";

/** Where a value or key stands in a template. Its path is spelled out only for an error. */
export interface Place {
  /** The name of the whole template. */
  readonly name: string | undefined;
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly inKey: boolean;
  /** A hash of the path without indexes: a new element leaves the seeded values of others alone. */
  readonly salt: number;
}

/** A key is repeated in the messages of all that is under it. */
const KEY_LENGTH = 60;

export function top(name: string | undefined): Place {
  return { name, parent: undefined, key: "", inKey: false, salt: 0 };
}

export function inside(parent: Place, key: Key): Place {
  // The empty key adds nothing, so a host can wrap a value in `{ "": value }` and keep its draws.
  const salt = hash(parent.salt, typeof key === "string" ? key && `.${key}` : "[]");
  return { name: parent.name, parent, key, inKey: false, salt };
}

/** The place of the key under which a value stands. */
export function keyOf({ name, parent, key, salt }: Place): Place {
  return { name, parent, key, inKey: true, salt: hash(salt, ":") };
}

/** One more round of FNV-1a. Seeded output is a promise to users, so it must stay as it is. */
function hash(before: number, text: string): number {
  let bits = before;
  for (let i = 0; i < text.length; i++) bits = Math.imul(bits ^ text.charCodeAt(i), 0x01000193);
  return bits;
}

export function shorten(key: string): string {
  return key.length > KEY_LENGTH ? `${key.slice(0, KEY_LENGTH - 1)}…` : key;
}

/** Adds the path to an error that has none yet. */
export function locate<Thrown>(error: Thrown, place: Place): Thrown | InfillError {
  if (!(error instanceof InfillError) || error.path) return error;
  const path: Key[] = [];
  for (let at = place; at.parent; at = at.parent) path.unshift(at.key);
  const label = path.length && formatPath(path.map((key) => shorten(`${key}`)));
  // An error that has a name already comes from a nested template, such as a grammar's rule.
  const template = [place.name, label, error.template].filter(Boolean).join(" > ") || undefined;
  return reword(error, error.reason, { template, path, inKey: place.inKey });
}

/** An error for data that does not fit the structure of the template. */
export function misfit(reason: string, place: Place): InfillError {
  return locate(new InfillError("plugin", reason, { plugin: "objects" }), place);
}

export function overLimit(reason: string, limit: "source" | "depth", value: number): InfillError {
  const setting = `limits.${limit}`;
  return new InfillError("limit", `${reason} (${setting} is ${value})`, { setting });
}
