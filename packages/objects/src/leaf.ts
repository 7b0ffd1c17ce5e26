import { isRaw, Markup, type RootScope, type Template } from "@infill/core";
import { copy } from "./copy.js";
import { type Fill, located, type Setup } from "./fill.js";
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
  const { clone, engine } = setup;
  const cloneValue = (value: unknown, scope: RootScope): unknown => {
    if (!clone || typeof value !== "object" || value === null) return value;
    return clone === true ? copy(value, scope) : clone(value);
  };
  const isEscaped = template.tokens[0]?.escape || (engine.settings.escape && !isRaw(token));
  if (!isEscaped) {
    return located(text.place, (scope) => {
      const value = scope.evaluate(template);
      if (value instanceof Promise) return value.then((ready) => cloneValue(ready, scope));
      return cloneValue(value, scope);
    });
  }
  // Every string in the value is escaped, which takes a copy in any case.
  return located(text.place, (scope) =>
    scope.evaluate(template, (value, escapeText) => {
      if (typeof value === "string" || Markup.is(value)) return escapeText(value);
      return copy(clone === true ? value : cloneValue(value, scope), scope, escapeText);
    }),
  );
}
