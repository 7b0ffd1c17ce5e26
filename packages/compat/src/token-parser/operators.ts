import type { Scope } from "@infill/core";
import { isObject, printJs } from "../shared/javascript.js";

// Operands may be of any primitive type: JavaScript's own conversions are what is wanted.
type Operand = number;
type Operate = (left: Operand, right: Operand) => unknown;
type Binary = (left: unknown, right: unknown, scope: Scope) => unknown;

/** Converts an object as an operator would, but within the limits. */
function primitive(value: unknown, scope: Scope): Operand {
  if (!isObject(value)) return value as Operand;
  const plain = typeof value.valueOf === "function" ? value.valueOf() : value;
  return (isObject(plain) ? printJs(value, scope) : plain) as unknown as Operand;
}

function onPrimitives(operate: Operate): Binary {
  return (left, right, scope) => operate(primitive(left, scope), primitive(right, scope));
}

/** As in AngularJS, what is missing adds nothing. */
const add: Binary = (left, right, scope) => {
  if (left === undefined || right === undefined) return left === undefined ? right : left;
  const [a, b] = [left, right].map((value) =>
    primitive(value instanceof Date ? String(value) : value, scope),
  ) as [Operand, Operand];
  return a + b;
};

const subtract = onPrimitives((left = 0, right = 0) => left - right);

const looselyEqual: Binary = (left, right, scope) =>
  isObject(left) && isObject(right)
    ? left === right
    : // biome-ignore lint/suspicious/noDoubleEquals: this is that operator
      primitive(left, scope) == primitive(right, scope);

export const BINARY: ReadonlyMap<string, Binary> = new Map<string, Binary>([
  ["+", add],
  ["-", subtract],
  ["*", onPrimitives((left, right) => left * right)],
  ["/", onPrimitives((left, right) => left / right)],
  ["%", onPrimitives((left, right) => left % right)],
  ["<", onPrimitives((left, right) => left < right)],
  [">", onPrimitives((left, right) => left > right)],
  ["<=", onPrimitives((left, right) => left <= right)],
  [">=", onPrimitives((left, right) => left >= right)],
  ["==", looselyEqual],
  ["!=", (left, right, scope) => !looselyEqual(left, right, scope)],
  ["===", (left, right) => left === right],
  ["!==", (left, right) => left !== right],
]);

type Unary = (value: unknown, scope: Scope) => unknown;

export const UNARY: ReadonlyMap<string, Unary> = new Map<string, Unary>([
  ["+", (value) => value],
  ["-", (value, scope) => subtract(0, value, scope)],
  ["!", (value) => !value],
]);
