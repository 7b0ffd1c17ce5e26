import {
  checkOptions,
  type Engine,
  InfillError,
  nativeSyntax,
  type RenderOptions,
  type Scope,
} from "@infill/core";
import { type Candidate, hasRoom, isSupplied, toCandidate, type Values, valuesOf } from "./fit.js";
import { refuse } from "./format.js";
import { Story } from "./story.js";

/** Options of `createGenerator`. */
export interface GeneratorOptions {
  /** An engine with the rules that the templates call. */
  readonly engine: Engine;
  readonly templates: readonly string[];
  /** Names that are never drawn: a template that uses one fits only if it is provided. */
  readonly mandatory?: readonly string[] | undefined;
  /** A template fits only if it has a place for every value provided. */
  readonly useAllProvided?: boolean | undefined;
  /** Each pick prefers the initial of the one before. */
  readonly alliterate?: boolean | undefined;
}

/** A text, and how it came about. */
export interface Generated {
  readonly text: string;
  readonly template: string;
  /** What each rule that the template itself calls gave, in order and before any filter. */
  readonly picks: readonly {
    readonly name: string;
    readonly text: string;
    readonly provided: boolean;
  }[];
}

/** Values by name. They are the render's data, and calls of a rule take them in place of draws. */
type Provided = Readonly<Record<string, unknown>>;

/** Fills one of several templates. */
export interface TextGenerator {
  /** Draws one of the templates that fit, and fills it. */
  generate(provided?: Provided, options?: RenderOptions): Generated;
  /** Like `generate`, awaiting plugins. */
  generateAsync(provided?: Provided, options?: RenderOptions): Promise<Generated>;
  /** The templates that fit, in order. */
  fitting(provided?: Provided): string[];
}

/** Builds a generator, which chooses among the templates that fit the values provided. */
export function createGenerator(options: GeneratorOptions): TextGenerator {
  const { engine, templates, mandatory = [], useAllProvided, alliterate = false } = check(options);
  const candidates = templates.map((source, index) =>
    toCandidate(engine.compile(source, { name: `templates[${index}]` })),
  );
  // Only a token can draw from the render's seed.
  const dice = engine.compile("{{ draw() }}", {
    syntax: { ...nativeSyntax(), transformers: { draw: (_args, context) => context.random() } },
  });

  const fitting = (values: Values): Candidate[] =>
    candidates.filter(
      (candidate) =>
        mandatory.every((name) => isSupplied(candidate, name, values)) &&
        (!useAllProvided || [...values].every(([name, list]) => hasRoom(candidate, name, list))),
    );

  const fill = (provided: Provided, scope: Scope): Generated | Promise<Generated> => {
    const values = valuesOf(provided);
    const fit = fitting(values);
    const template = fit[Math.floor((scope.evaluate(dice) as number) * fit.length)]?.template;
    if (!template) {
      const names = [...values.keys()].join(", ") || "none";
      throw new InfillError("missing", `No template fits the names provided (${names})`);
    }
    const picks: Generated["picks"][number][] = [];
    Story.of(scope).director = {
      alliterate,
      provide(name) {
        const left = values.get(name);
        if (left?.length) return scope.print(left.shift());
        if (!mandatory.includes(name)) return undefined;
        throw new InfillError("missing", `No value is left for the mandatory "${name}"`);
      },
      record: (name, text, provided) => picks.push({ name, text, provided }),
    };
    const conclude = (text: string): Generated => ({ text, template: template.source, picks });
    const text = scope.render(template);
    return typeof text === "string" ? conclude(text) : text.then(conclude);
  };

  return {
    generate: (provided = {}, options) =>
      engine.run(provided, options, (scope) => fill(provided, scope) as Generated),
    generateAsync: (provided = {}, options) =>
      engine.runAsync(provided, options, (scope) => fill(provided, scope)),
    fitting: (provided = {}) => fitting(valuesOf(provided)).map(({ template }) => template.source),
  };
}

function check(options: GeneratorOptions): GeneratorOptions {
  checkOptions(options ?? {}, ["engine", "templates", "mandatory", "useAllProvided", "alliterate"]);
  if (!options?.engine?.compile) throw refuse(undefined, '"engine" must be an engine');
  if (!Array.isArray(options.templates) || !options.templates.length) {
    throw refuse(undefined, '"templates" must be a list of one template or more');
  }
  if (!Array.isArray(options.mandatory ?? [])) {
    throw refuse(undefined, '"mandatory" must be a list of names');
  }
  return options;
}
