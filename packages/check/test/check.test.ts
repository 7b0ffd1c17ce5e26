import { readFileSync } from "node:fs";
import { createChecker } from "@infill/check";
import { describe, expect, it } from "vitest";
import { checker, engine, idsOf, Order } from "./setup.js";

const linesOf = (name) =>
  readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n");

describe("a correct template has no problem", () => {
  const bare = createChecker(engine);
  it.each(linesOf("correct"))("%s", (source) => {
    expect(checker.check(source).map(({ message }) => message)).toEqual([]);
    expect(bare.check(source).map(({ message }) => message)).toEqual([]);
    expect(() => engine.render(source, { ...checker.sample(), extra: {} })).not.toThrow();
  });
});

describe("a mistake is reported once", () => {
  const russian = createChecker(engine, { schema: Order, locale: "ru-RU" });
  it.each(linesOf("wrong").map((line) => line.split("  ")))("%s: %s", (id, source) => {
    const problems = checker.check(source);
    expect(idsOf(problems)).toEqual([id]);
    const [{ message, params }] = russian.check(source);
    expect(message).toMatch(/[а-я]{3}/);
    expect(params).toEqual(problems[0].params);
  });
});
