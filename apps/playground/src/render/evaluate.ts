import { createChecker, type Problem as Finding, type Schema } from "@infill/check";
import { type Engine, InfillError, type Plugin } from "@infill/core";
import { checkObject, compileObject } from "@infill/objects";
import { engineOf } from "../engine.js";
import { readJson } from "../json.js";
import { loadProvider } from "../providers.js";
import { providersOf } from "../setup.js";
import { isDelimiter, PANES, type Sketch } from "../sketch.js";
import { type Documents, fromError, fromFinding } from "./locate.js";
import { jsonOutput, textOutput } from "./output.js";
import { failed, type Problem, type Progress, type Report } from "./report.js";
import { variablesOf } from "./variables.js";

type Tell = (progress: Progress) => void;

/** Checks and fills a sketch. It never throws: whatever goes wrong is a problem in the report. */
export async function evaluate(sketch: Sketch, tell: Tell): Promise<void> {
  let report: Report;
  try {
    const providers = await loadProviders(sketch, tell);
    tell({ type: "started" });
    report = examine(sketch, providers);
  } catch (error) {
    report = failed([{ message: error instanceof Error ? error.message : String(error) }]);
  }
  tell({ type: "report", report });
}

function loadProviders(sketch: Sketch, tell: Tell): Promise<Plugin[]> {
  return Promise.all(
    providersOf(sketch).map((name) => {
      const what = name === "faker" ? "Faker" : "Chance";
      tell({ type: "loading", what });
      return loadProvider(name, sketch.locale).catch(() => {
        throw new Error(`${what} could not be loaded. Check the connection, and reload the page.`);
      });
    }),
  );
}

function examine(sketch: Sketch, providers: readonly Plugin[]): Report {
  if (!isDelimiter(sketch.open) || !isDelimiter(sketch.close)) {
    return failed([{ message: "A delimiter cannot be empty or hold a space" }]);
  }
  const documents: Documents = {
    template: sketch.format === "json" ? readJson(sketch.template) : undefined,
    data: readJson(sketch.data),
    schema: readJson(sketch.schema),
    grammar: readJson(sketch.grammar),
  };
  const flaws = PANES.flatMap((pane): Problem[] => {
    const { message, ...span } = documents[pane]?.flaw ?? {};
    return message ? [{ message, place: { pane, from: 0, to: 0, ...span } }] : [];
  });

  let engine: Engine;
  try {
    engine = engineOf(sketch, providers, documents.grammar?.value);
  } catch (error) {
    return failed([...flaws, fromError(expected(error), sketch, documents)]);
  }
  // A render needs no schema.
  if (flaws.some(({ place }) => place?.pane !== "schema")) return failed(flaws);

  const checked = check(sketch, documents, engine);
  const filled = fill(sketch, documents, engine);
  const known = new Set(checked.filter(({ isWarning }) => !isWarning).map(keyOf));
  const others = filled.problems.filter((problem) => !known.has(keyOf(problem)));
  return { ...filled, problems: [...flaws, ...checked, ...others].sort(inOrder) };
}

/** What could go wrong for any data that fits the schema. */
function check(sketch: Sketch, documents: Documents, engine: Engine): Problem[] {
  const template = documents.template ? documents.template.value : sketch.template;
  if (typeof template !== "string" && (typeof template !== "object" || !template)) return [];
  const schema = documents.schema?.value as Schema | undefined;
  let findings: Finding[];
  try {
    const delimiters = [[sketch.open, sketch.close] as const];
    findings = createChecker(engine, { schema, delimiters, locale: "en" }).check(template);
  } catch (error) {
    const place = schema === undefined ? undefined : ({ pane: "schema", from: 0, to: 1 } as const);
    return [{ message: expected(error).reason, place }];
  }
  return findings.map((finding) => fromFinding(finding, sketch, documents));
}

/** The output for the sketch's own data, or what prevents it. */
function fill(sketch: Sketch, documents: Documents, engine: Engine): Report {
  const toProblem = (error: unknown): Problem => fromError(expected(error), sketch, documents);
  const data = documents.data?.value ?? {};
  const object = documents.template;
  const errors = object
    ? checkObject(object.value, { engine, data })
    : engine.check(sketch.template, { data });
  const variables = variablesOf(object ? object.value : sketch.template, engine, data);
  if (errors.length) return { problems: errors.map(toProblem), variables };

  const options = { seed: sketch.seed || undefined };
  try {
    const output = object
      ? jsonOutput(compileObject(object.value, { engine }).render(data, options))
      : textOutput(engine.compile(sketch.template), data, options);
    return { problems: [], output, variables };
  } catch (error) {
    return { problems: [toProblem(error)], variables };
  }
}

function expected(error: unknown): InfillError {
  if (error instanceof InfillError) return error;
  throw error;
}

/** The checker and the engine word one mistake differently, but agree on its place. */
function keyOf({ place }: Problem): string {
  return JSON.stringify([place?.pane, place?.name, place?.from]);
}

/** Errors come first, and the template's before the others'. */
function inOrder(a: Problem, b: Problem): number {
  const rank = ({ isWarning, place }: Problem): number =>
    (isWarning ? 2 : 0) + (place?.pane === "template" ? 0 : 1);
  const isInTemplate = a.place?.pane === "template" && b.place?.pane === "template";
  return rank(a) - rank(b) || (isInTemplate ? a.place.from - b.place.from : 0);
}
