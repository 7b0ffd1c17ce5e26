import { createEngine } from "@infill/core";
import { composeSyntax } from "@infill/env";
import { expect, it } from "vitest";

const engine = createEngine({ syntax: composeSyntax() });
const data = { A: "a", EMPTY: "" };

it.each([
  ["$$A $${A} $$$A $$$$A", "$A ${A} $a $$A"],
  ["5$ $1 $(id) $", "5$ $1 $(id) $"],
  ["${B:-$$A} ${B:-${C:-$A}}", "$A a"],
  ["${A:-$${B}}|${B:-$${A}}", "a|${A}"],
  ["${EMPTY:-x}|${EMPTY-x}|${EMPTY:+x}|${EMPTY+x}", "x|||x"],
])("fills %s", (template, expected) => {
  expect(engine.render(template, data)).toBe(expected);
});

it.each(["${B:=x}", "${B=x}", "${A/a/b}", "${}", "${A"])("refuses %s", (template) => {
  expect(() => engine.compile(template)).toThrow(expect.objectContaining({ code: "syntax" }));
});

it("does not escape the author's dollar", () => {
  const quoting = engine.extend({ escape: (text) => `<${text}>` });
  expect(quoting.render("$$$A", data)).toBe("$<a>");
});

it("fills only what is allowed", () => {
  const some = createEngine({ syntax: composeSyntax({ allow: ["A"] }) });
  expect(some.render("$A $uri $$A", data)).toBe("a $uri $A");
});
