import { ownProperties, type RenderOptions, type Template } from "@infill/core";
import { generate, type Runtime } from "./generate.js";

/** Engines do not optimize a function much larger than this many keys make. */
const MAX_KEYS = 600;

type Render = (data?: unknown, options?: RenderOptions) => string;

/**
 * Generates code for a template's literal text and paths. Results, errors and limits are those of
 * the template itself, which is returned where code may not be generated or would gain nothing.
 */
export function jit<Source extends string>(
  template: Template<Source>,
): Pick<Template<Source>, "render">;
export function jit(template: Template): { render: Render } {
  const { engine, tokens } = template;
  const { lookup, limits } = engine.settings;
  let keys = 0;
  for (const { expression } of tokens)
    keys += expression.type === "path" ? expression.keys.length : 0;
  if (lookup !== ownProperties || !keys || keys + tokens.length > MAX_KEYS) return template;

  if (tokens.some((token) => token.escape || token.expression.type === "block")) return template;

  const runtime: Runtime = {
    prototypeOf: Object.getPrototypeOf,
    hasOwn: Object.hasOwn,
    escape: engine.settings.escape,
    // Text this short is within the limits for certain. Nearer to them, the core keeps count.
    safeLength: Math.min(limits.output, limits.steps - 2 * (keys + tokens.length)),
    complete: (data, options, known) =>
      engine.run(data, options, (scope) => scope.complete(template, known)),
  };
  try {
    return { render: new Function("runtime", generate(template))(runtime) };
  } catch (error) {
    // A Content-Security-Policy, or a runtime's flag, forbids generated code.
    if (error instanceof EvalError) return template;
    throw error;
  }
}
