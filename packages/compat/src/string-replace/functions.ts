import { type Context, type Filter, toNumber } from "@infill/core";
import { escapes } from "@infill/filters";
import { borrowFilter } from "../shared/borrow.js";
import { printPhp } from "../shared/php.js";
import { find } from "./lookup.js";
import { equalsLoosely, isEmpty, toInteger } from "./loose.js";
import { printf } from "./printf.js";

const html = /* @__PURE__ */ borrowFilter(escapes, "html");

/** One list runs through a render, so the state tells whether it has begun. */
const addcomma: Filter = (value, [skipsFirst, resets], context) => {
  if (!isEmpty(resets, context)) context.state.delete(addcomma);
  if (isEmpty(value, context)) return "";
  const isFirst = !context.state.has(addcomma);
  context.state.set(addcomma, true);
  return isFirst && !isEmpty(skipsFirst, context) ? value : `, ${printPhp(value, context)}`;
};

const showIfOtherNotEmpty: Filter = (value, [other], context) =>
  other && isEmpty(find(other as string, context), context) ? "" : value;

const maxlen: Filter = (value, [most], context) =>
  countCodePoints(printPhp(value, context), context) > toNumber(most || 100) ? "" : value;

const pluralrus: Filter = (value, [one = "", few = "", many = ""]) => {
  const ending = Math.abs(toInteger(value)) % 100;
  const digit = ending > 10 && ending < 20 ? 0 : ending % 10;
  return digit === 1 ? one : digit > 1 && digit < 5 ? few : many;
};

/** The built-in functions by lower-case name. */
export const FUNCTIONS: Readonly<Record<string, Filter>> = {
  addcomma,
  maxlen,
  pluralrus,
  printf,
  escape: (value, _args, context) => {
    const text = printPhp(value, context);
    // PHP spells the apostrophe's entity in its own way, which takes a second pass.
    context.charge(text.length * 2);
    return (html(text, [], context) as string).replaceAll("&#39;", "&#039;");
  },
  prefix: (value, [text = ""], context) =>
    isEmpty(value, context) ? value : text + printPhp(value, context),
  postfix: (value, [text = ""], context) =>
    isEmpty(value, context) ? value : printPhp(value, context) + text,
  plural: (value, [one = "", many = ""]) => (toInteger(value) === 1 ? one : many),
  showifequal: (value, [wanted = "", then = "", otherwise = ""], context) => {
    if (equalsLoosely(value, wanted as string, context)) return then;
    return isEmpty(value, context) ? "" : otherwise;
  },
  showifothernotempty: showIfOtherNotEmpty,

  // The original's README uses these names, although its code lacks them.
  comma: addcomma,
  masxlen: maxlen,
  showifothervaluenotempty: showIfOtherNotEmpty,
};

function countCodePoints(text: string, context: Context): number {
  context.charge(text.length / 4);
  let count = 0;
  for (const _ of text) count++;
  return count;
}
