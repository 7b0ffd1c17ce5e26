import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { generator } from "./generate.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 250);
const RENDERS = 20;
const TIMEOUT = 5000 + RUNS * 50;

let templates = {};
const engine = createEngine({
  plugins: [standard(), logic({ templates: (name) => templates[name] })],
});

function* cases(slips, runs = RUNS) {
  for (let seed = 0; seed < runs; seed++) {
    const { schemaOf, dataOf, templateOf } = generator(seed);
    const schema = schemaOf();
    const template = templateOf(schema, slips);
    templates = template.templates;
    const checker = createChecker(engine, { schema });
    const problems = checker.check(template.source);
    const errors = problems.filter(({ severity }) => severity === "error");
    const data = Array.from({ length: RENDERS }, () => dataOf(schema));
    const story = JSON.stringify({ seed, ...template, schema });
    yield { source: template.source, schema, checker, problems, errors, data, story };
  }
}

function failuresOf(source, data) {
  const template = engine.compile(source);
  return data.flatMap((own) => {
    try {
      template.render(own);
      return [];
    } catch (error) {
      return [error];
    }
  });
}

it("a template with no error renders for all data that fits", { timeout: TIMEOUT }, () => {
  const tally = { passed: 0, withBlocks: 0, tags: 0, refused: 0, seenToFail: 0, freeText: 0 };
  for (const { source, problems, errors, data, story } of cases(0.04)) {
    const failures = failuresOf(source, data);
    if (errors.length) {
      tally.refused++;
      tally.seenToFail += Number(failures.length > 0);
      continue;
    }
    // Free text as a number or a date is outside the promise, but has to be warned of.
    const isWarned = problems.some(({ messageId }) => messageId === "doubtful.text");
    const broken = failures.filter(
      ({ code, reason }) => !(isWarned && code === "plugin" && /number|date/.test(reason)),
    );
    expect(
      broken.map(({ message }) => message),
      story,
    ).toEqual([]);
    tally.passed++;
    tally.freeText += Number(isWarned);
    tally.withBlocks += Number(source.split("{{#").length > 2);
    tally.tags += source.split("{{").length - 1;
  }
  if (process.env.FUZZ_RUNS) console.log(tally);
  expect(tally.passed).toBeGreaterThan(RUNS * 0.55);
  expect(tally.withBlocks).toBeGreaterThan(tally.passed * 0.6);
  expect(tally.seenToFail).toBeGreaterThan(RUNS * 0.1);
});

it("a template without slips has no error", { timeout: TIMEOUT }, () => {
  for (const { errors, story } of cases(0)) {
    expect(
      errors.map(({ message }) => message),
      story,
    ).toEqual([]);
  }
});

it("the generated data and the checker's sample fit, as Ajv judges", { timeout: TIMEOUT }, () => {
  const ajv = new Ajv({ strict: false, formats: { date: /^\d{4}-\d\d-\d\d$/ } });
  for (const { schema, checker, data, story } of cases(0, RUNS / 10)) {
    const fits = ajv.compile(schema);
    expect(
      [checker.sample(), ...data].filter((own) => !fits(own)),
      story,
    ).toEqual([]);
  }
});
