import { ownProperties, type RenderOptions, type Template } from "@infill/core";
import { JitContext, UNSUPPORTED } from "./context.js";
import { generate } from "./generate/template.js";
import { runtimeOf } from "./runtime.js";

type Render = (data?: unknown, options?: RenderOptions) => string;
type Generated = (data: unknown, context: JitContext | undefined) => string;

/**
 * Generates code for a template. Results, errors and limits are those of the template itself, which
 * is returned where code may not be generated or would gain nothing.
 */
export function jit<Source extends string>(
  template: Template<Source>,
): Pick<Template<Source>, "render">;
export function jit(template: Template): { render: Render } {
  const { engine } = template;
  const { lookup, print, missing } = engine.settings;
  if (lookup !== ownProperties || print || typeof missing === "function") return template;
  let generated: Generated;
  let callsPlugins: boolean;
  try {
    const program = generate(template);
    callsPlugins = program.callsPlugins;
    generated = new Function("runtime", "constants", program.code)(
      runtimeOf(engine),
      program.constants,
    );
  } catch (error) {
    // An EvalError comes from a Content-Security-Policy, or a runtime's flag.
    if (error === UNSUPPORTED || error instanceof EvalError) return template;
    throw error;
  }

  let isRetired = false;
  // The code only knows how to succeed. The core renders whatever it gives up on, and so words every error.
  const render: Render = (data, options) => {
    const needsCore = options?.opaque || (callsPlugins && options?.seed !== undefined);
    if (isRetired || needsCore || typeof data === "function") return template.render(data, options);
    const context = callsPlugins ? new JitContext(engine, data, options) : undefined;
    try {
      const text = generated(data, context);
      if (!context?.isLacking) return text;
    } catch (error) {
      isRetired = error === UNSUPPORTED;
    }
    isRetired ||= !!context?.isLacking;
    return template.render(data, options);
  };
  return { render };
}
