import type { Template } from "@infill/core";
import { partsOf } from "@infill/core";
import { runtimeOf } from "../runtime.js";
import { body } from "./body.js";
import { Program } from "./program.js";
import { variableSink } from "./sink.js";

/**
 * The body of a function of `runtime` and `constants`, which returns a function of `data` and
 * `context`. That counts more steps than the core would, and gives up before the core could.
 */
export function generate(
  template: Template,
): Pick<Program, "constants" | "callsPlugins"> & { code: string } {
  const program = new Program(template);
  const { limits } = template.engine.settings;
  const place = {
    program,
    syntax: template.syntax,
    names: undefined,
    depth: 0,
    sink: variableSink("out"),
  };
  const statements = body(partsOf(template), "template", [], place);
  const { constants, callsPlugins } = program;
  const code = `"use strict";
    const { ${Object.keys(runtimeOf(template.engine))} } = runtime;
    const [${constants.map((_, index) => `c${index}`)}] = constants;
    const budget = ${limits.steps}, room = ${limits.output};
    return (data, context) => {
      let out = "", spent = 0, x, p, value, text;
      ${statements}
      if (spent > budget || out.length > room) giveUp();
      context?.charge(spent);
      return out;
    };`;
  return { code, constants, callsPlugins };
}
