import { test } from "node:test";
import { createEngine } from "@infill/core";
import { assertCases, assertPlugin } from "@infill/testing";
import { dice, diceSyntax } from "./index.js";

const cases = [
  { template: "{{ roll(3, 1) | signed }}", expected: "+3" },
  { template: "{{ roll(0) }}", error: "plugin", message: "above zero" },
  { template: "{{ roll(1e9) }}", error: "limit" },
];

test("results", () => assertCases(createEngine({ plugins: [dice()] }), cases));

test("rules", () => assertPlugin(dice, [...cases, { template: "{{ roll(2, 20) }}" }]));

test("syntax", () =>
  assertCases(createEngine({ syntax: diceSyntax() }), [{ template: "[4d1]!", expected: "4!" }]));
