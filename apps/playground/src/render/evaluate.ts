import { createEngine, type Engine, InfillError, type Plugin } from "@infill/core";
import { grammar, type Rules } from "@infill/grammar";
import { checkObject, compileObject } from "@infill/objects";
import { standard } from "@infill/preset";
import { readJson } from "../json.js";
import { providersOf, settingsOf } from "../setup.js";
import { isDelimiter, PANES, type Sketch } from "../sketch.js";
import { type Documents, GRAMMAR_NAME, locate } from "./locate.js";
import { jsonOutput, textOutput } from "./output.js";
import { loadProvider } from "./providers.js";
import { failed, type Names, type Problem, type Progress, type Report } from "./report.js";
import { variablesOf } from "./variables.js";

type Tell = (progress: Progress) => void;

/** Checks and fills a sketch. It never throws: whatever goes wrong is a problem in the report. */
export async function evaluate(sketch: Sketch, tell: Tell): Promise<void> {
  let report: Report;
  try {
    const providers = await loadProviders(sketch, tell);
    tell({ type: "started" });
    report = examine(sketch, providers, tell);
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

function examine(sketch: Sketch, providers: readonly Plugin[], tell: Tell): Report {
  if (!isDelimiter(sketch.open) || !isDelimiter(sketch.close)) {
    return failed([{ message: "A delimiter cannot be empty or hold a space" }]);
  }
  const documents: Documents = {
    template: sketch.format === "json" ? readJson(sketch.template) : undefined,
    data: readJson(sketch.data),
    grammar: readJson(sketch.grammar),
  };
  const toProblem = (error: unknown): Problem => {
    if (error instanceof InfillError) return locate(error, sketch, documents);
    throw error;
  };
  const problems = PANES.flatMap((pane): Problem[] => {
    const { message, ...span } = documents[pane]?.flaw ?? {};
    return message ? [{ message, place: { pane, from: 0, to: 0, ...span } }] : [];
  });

  let engine: Engine = createEngine({ plugins: [standard(), providers], ...settingsOf(sketch) });
  const rules = documents.grammar?.value as Rules | undefined;
  try {
    if (rules !== undefined) {
      engine = engine.extend({ plugins: [grammar(rules, { name: GRAMMAR_NAME })] });
    }
  } catch (error) {
    problems.push(toProblem(error));
  }
  tell({ type: "names", names: namesOf(engine) });
  if (problems.length) return failed(problems);

  const data = documents.data?.value ?? {};
  const object = documents.template;
  const errors = object
    ? checkObject(object.value, { engine, data })
    : engine.check(sketch.template, { data });
  const variables = variablesOf(object ? object.value : sketch.template, engine, data);
  if (errors.length) return failed(errors.map(toProblem), variables);

  const options = { seed: sketch.seed || undefined };
  try {
    const output = object
      ? jsonOutput(compileObject(object.value, { engine }).render(data, options))
      : textOutput(engine.compile(sketch.template), data, options);
    return { problems: [], ...output, variables };
  } catch (error) {
    return failed([toProblem(error)], variables);
  }
}

function namesOf({ plugins }: Engine): Names {
  const list = (kind: keyof Names): Names[keyof Names] =>
    plugins.flatMap((plugin) =>
      Object.keys(plugin[kind] ?? {}).map((name) => ({ name, plugin: plugin.name })),
    );
  return { filters: list("filters"), transformers: list("transformers") };
}
