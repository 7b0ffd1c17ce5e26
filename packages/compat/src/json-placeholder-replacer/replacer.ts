import type { Engine, Scope } from "@infill/core";
import { isObject, printJson } from "../shared/javascript.js";
import { parseJson } from "../shared/json.js";
import { refuse } from "../shared/refuse.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { type BuildOptions, engineFor } from "./engine.js";

/** Values by name, or the JSON text of such an object. */
export type VariableMap = object | string;

/** A string in a structure, with where it stands. */
type Site = readonly [owner: Record<string, unknown>, key: string, text: string];

/** Fills the placeholders in the strings of JSON-like data, from maps of variables. */
export class JsonPlaceholderReplacer {
  static {
    keepUnproxied(JsonPlaceholderReplacer);
  }

  readonly #engine: Engine;
  #maps: object[] = [];

  constructor(options?: BuildOptions) {
    this.#engine = engineFor(options ?? {});
  }

  /** Adds a map, which goes before those added so far. */
  addVariableMap(map: VariableMap | null | undefined): this {
    this.#maps.push(readMap(map));
    return this;
  }

  /** Replaces all the maps. */
  setVariableMap(...maps: VariableMap[]): this {
    this.#maps = maps.map(readMap);
    return this;
  }

  /** Fills a structure in place, and returns it. A bare string gives its value. */
  replace<Result = object>(json: unknown): Result {
    return this.replaceWith(json, ...this.#maps);
  }

  /** Like `replace`, with these maps instead of the stored ones. */
  replaceWith<Result = object>(json: unknown, ...maps: VariableMap[]): Result {
    const root = { json };
    const sites = findStrings(root);
    // Nothing is written until all is known, so that an error leaves the structure as it was.
    const values = this.#engine.run(maps.map(readMap).reverse(), undefined, (scope) =>
      sites.map(([, , text]) => evaluate(text, scope)),
    );
    sites.forEach(([owner, key, text], i) => {
      if (values[i] !== text) owner[key] = values[i];
    });
    return root.json as Result;
  }
}

function readMap(map: VariableMap | null | undefined): object {
  if (map === undefined || map === null) return {};
  const parsed = typeof map === "string" ? parseJson(map, "The variable map") : map;
  if (isObject(parsed)) return parsed;
  throw refuse("A variable map", "an object, or the JSON text of one");
}

function findStrings(root: Record<string, unknown>): Site[] {
  const sites: Site[] = [];
  const owners = new Set([root]);
  for (const owner of owners) {
    for (const [key, value] of Object.entries(owner)) {
      if (typeof value === "string") sites.push([owner, key, value]);
      else if (isObject(value)) owners.add(value);
    }
  }
  return sites;
}

/** A value enters the structure as a copy that has been through JSON. */
function evaluate(text: string, scope: Scope): unknown {
  const value = scope.evaluate(scope.engine.compile(text));
  return typeof value === "string" ? value : JSON.parse(printJson(value, scope));
}
