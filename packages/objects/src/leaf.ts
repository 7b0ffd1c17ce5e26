import { isRaw, type RootScope, type Template, type Token, whenReady } from "@infill/core";
import { copy } from "./copy.js";
import { type Fill, located, type Setup } from "./fill.js";
import { ESCAPED_CHARACTERS_PER_STEP, escapeOwn, withOwnEscapes } from "./own-escape.js";
import { locate, type Place } from "./place.js";
import { soleToken, type Text } from "./tree.js";

export function toTemplate({ source, syntax, templates, place }: Text, setup: Setup): Template {
  try {
    const template = setup.engine.compile(source, { syntax, templates, salt: `${place.salt}` });
    if (template.ordered) setup.orderedStrings++;
    return template;
  } catch (error) {
    throw locate(error, place);
  }
}

export function compileConstant(value: unknown, place: Place): Fill {
  if (typeof value !== "string") return () => value;
  return located(place, (scope) => {
    scope.emit(value.length);
    return value;
  });
}

/** Compiles a string that always gives text. */
export function compileText(text: Text, setup: Setup): Fill<string> {
  const template = toTemplate(text, setup);
  return located(text.place, (scope) => scope.render(template));
}

/** Compiles a string that gives the value itself if it is one whole token. */
export function compileLeaf(text: Text, setup: Setup): Fill {
  const token = soleToken(text);
  if (!token) return compileText(text, setup);
  const template = toTemplate(text, setup);
  if (template.tokens[0]?.escape) return compileOwnEscape(text, setup);
  const adopt = adopter(token, setup);
  return located(text.place, (scope) => {
    const value = scope.evaluate(template);
    if (value instanceof Promise) return value.then((ready) => adopt(ready, scope));
    return adopt(value, scope);
  });
}

/** A whole token to which a plugin has given an escape, in place of the engine's. */
function compileOwnEscape(text: Text, setup: Setup): Fill {
  const template = toTemplate(text, { ...setup, engine: withOwnEscapes(setup.engine) });
  const { clone } = setup;
  const prepare = (value: object): unknown => (typeof clone === "function" ? clone(value) : value);
  return located(text.place, (scope) =>
    whenReady(scope.evaluate(template), (result) => escapeOwn(result, template, scope, prepare)),
  );
}

/** How a token's value enters the result: copied, and with its strings escaped. */
function adopter(token: Token, setup: Setup): (value: unknown, scope: RootScope) => unknown {
  const { clone, engine } = setup;
  const { escape: escapeText, missing } = engine.settings;
  const cloneValue = (value: unknown, scope: RootScope): unknown => {
    if (!clone || typeof value !== "object" || value === null) return value;
    return clone === true ? copy(value, scope) : clone(value);
  };
  if (!escapeText || isRaw(token)) return cloneValue;

  return (value, scope) => {
    if (missing === "keep" && value === token.raw) return value;
    const change = (text: string): string => {
      scope.charge(text.length / ESCAPED_CHARACTERS_PER_STEP);
      return escapeText(text);
    };
    if (typeof value !== "string") {
      return copy(clone === true ? value : cloneValue(value, scope), scope, change);
    }
    const escaped = change(value);
    // The engine has counted the string as it was.
    scope.emit(Math.max(escaped.length - value.length, 0));
    return escaped;
  };
}
