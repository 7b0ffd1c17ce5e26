import { toDecimal } from "@infill/core";
import { expect, it } from "vitest";
import { errorOf } from "./support.js";

it.each([
  [" 1.50 ", undefined, "1.50"],
  ["1 234.5", undefined, "1234.5"],
  ["1,234.5", "point", "1234.5"],
  ["1.234,5", "comma", "1234.5"],
  ["1,234.50", "unknown", "1234.50"],
  ["-1.234,50", "unknown", "-1234.50"],
  ["1\u00a0234,567", undefined, "1234.567"],
  ["1,234,567", undefined, "1234567"],
  ["1,234", undefined, { setting: "decimal" }],
  ["10.100.100.100", undefined, { setting: "decimal" }],
  ["1 234,567", "point", { reason: "The number is not written with a decimal point" }],
  ["1,234.5", "comma", { reason: "The number is not written with a decimal comma" }],
  ["19.99", "unknown", "19.99"],
  ["1.234", "unknown", { setting: "decimal" }],
  ["1,5", undefined, { setting: "decimal" }],
  ["", undefined, { reason: "Expected a number" }],
  ["1e-99999999", undefined, { reason: "Expected a number" }],
  ["1e999", undefined, { reason: "Expected a number" }],
  [Number.NaN, undefined, { reason: "Expected a number" }],
  [[1], undefined, { reason: "Expected a number" }],
])("reads %j with decimal %s", (value, decimal, expected) => {
  const read = () => toDecimal(value, { decimal });
  if (typeof expected === "string") expect(read()).toBe(expected);
  else expect(errorOf(read)).toMatchObject(expected);
});
