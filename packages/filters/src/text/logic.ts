import { type Filter, isEqual, isLess, isYes } from "@infill/core";
import { expected } from "../arguments.js";

export const not: Filter = (value) => !isYes(value);

export const nonEmpty: Filter = (value) => {
  const content = typeof value === "string" ? value.trim() : value;
  return content === "" || (Array.isArray(content) && !content.length) ? undefined : value;
};

export const dict: Filter = (value, [table, otherwise], context) => {
  if (typeof table !== "object" || table === null) throw expected("an object to look in");
  const key = context.print(value);
  const found = Array.isArray(table) && key === "length" ? undefined : context.read(table, key);
  return found === undefined ? otherwise : found;
};

export const eq: Filter = (value, [other], context) => {
  if (other === undefined) throw expected("a value to compare with");
  return other !== null && isEqual(value, other, context);
};

export const gt: Filter = (value, [other], context) => isLess(other, value, context);
export const lt: Filter = (value, [other], context) => isLess(value, other, context);
