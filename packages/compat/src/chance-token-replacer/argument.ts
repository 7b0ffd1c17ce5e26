import type { Scope } from "@infill/core";
import JSON5 from "json5";
import { isObject } from "../shared/javascript.js";

/** JSON5 is parsed in JavaScript, a character at a time. */
const STEPS_PER_CHARACTER = 3;

/** The arguments for a generator: the JSON5 value, or as in the original none if it is malformed. */
export function readArguments(json5: string, scope: Scope): unknown[] {
  if (!json5) return [];
  scope.charge(json5.length * STEPS_PER_CHARACTER);
  let argument: unknown;
  try {
    argument = JSON5.parse(json5);
  } catch {
    return [];
  }
  if (isObject(argument)) {
    for (const [key, value] of Object.entries(argument)) {
      if (value === "true" || value === "false") argument[key] = value === "true";
    }
  }
  return [argument];
}
