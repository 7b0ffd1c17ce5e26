import type { Context, Expression, Syntax } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { callHost } from "../shared/host.js";
import { ownMember } from "../shared/javascript.js";
import { between, LINE_BREAK, parseTags } from "../shared/tags.js";

type Argument = number | string;

/** Gives the text for a tag. */
// Written as a method, so that a function may declare narrower parameters.
export type Action = { run(this: Actions, ...args: Argument[]): unknown }["run"];

/** Actions by name. */
export interface Actions {
  [name: string]: Action;
}

/** Reads `{{ name }}` and `{{ name(a, b) }}` as calls of the actions that are the data. */
export const syntax: Syntax = {
  name: "sentencer",
  parse: parseTags(between("{{", /\}\}/, LINE_BREAK), toCall),
  transformers: {
    bare([name], context) {
      const action = actionOf(name, context);
      return action ? callHost(() => perform(action, [], context)) : `{{ ${name} }}`;
    },
    // As in the original, a call with arguments leaves nothing if it is unknown or fails.
    withArguments([name, list], context) {
      const action = actionOf(name, context);
      context.charge((list as string).length);
      try {
        return action ? perform(action, (list as string).split(",").map(toArgument), context) : "";
      } catch {
        return "";
      }
    },
  },
};

function toCall(raw: string): Expression {
  const body = raw.slice(2, -2).trim();
  const [, name, list] = /^(\w+)\((.+)\)$/.exec(body) ?? [];
  return name && list
    ? call("withArguments", literal(name), literal(list))
    : call("bare", literal(body));
}

function toArgument(text: string): Argument {
  return Number.isNaN(Number(text)) ? text.trim() : Number(text);
}

function actionOf(name: unknown, { data }: Context): Action | undefined {
  const action = ownMember(data, name as string);
  return typeof action === "function" ? (action as Action) : undefined;
}

function perform(action: Action, args: Argument[], { data }: Context): unknown {
  const result = action.apply(data as Actions, args);
  return typeof result === "function" ? result() : result;
}
