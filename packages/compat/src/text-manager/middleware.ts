import { createEngine } from "@infill/core";
import { isObject, ownMember, printJs } from "../shared/javascript.js";
import { matching, parseTags } from "../shared/tags.js";

/** Values by name, or by position. */
export type TextParameters = object;

/** Takes the text so far, which is empty for an unknown code, and gives the next. */
export type Middleware = (code: string, text: string, parameters?: TextParameters) => string;

const engine = createEngine({
  syntax: {
    name: "text-manager",
    parse: parseTags(matching(/\{\{[^{}]*\}\}/g), (raw) => ({
      type: "path",
      keys: [raw.slice(2, -2)],
    })),
  },
  lookup(parameters, key) {
    if (!Object.prototype.propertyIsEnumerable.call(parameters, key)) return undefined;
    const value = ownMember(parameters, key);
    return value === undefined ? "undefined" : value;
  },
  missing: "keep",
  print: printJs,
});

/** Fills each `{{name}}` or `{{0}}` for which there is a parameter. */
export const insertParams: Middleware = (_code, text, parameters) =>
  text && isObject(parameters) ? engine.render(text, parameters) : text;

/** Gives the code in place of an empty text. */
export const noTextFallback: Middleware = (code, text) => text || code;
