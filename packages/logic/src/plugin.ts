import { checkOptions, definePlugin, type Plugin } from "@infill/core";
import { capture } from "./blocks/capture.js";
import { each } from "./blocks/each.js";
import { ifBlock } from "./blocks/if.js";
import { include, layout } from "./blocks/include.js";
import { plural } from "./blocks/plural.js";
import { set } from "./blocks/set.js";
import { switchBlock } from "./blocks/switch.js";
import { tag } from "./blocks/tag.js";
import { comment, raw } from "./blocks/text.js";
import { filters } from "./filters.js";
import { advise } from "./habits.js";
import { operators } from "./operators.js";
import { type TemplateSources, toTemplates } from "./templates.js";

/** Options of `logic`. */
export interface LogicOptions {
  /** What includes and layouts name: a record, a `Map`, or a function from a name to a source. */
  readonly templates?: TemplateSources | undefined;
}

/** Conditions, loops, includes, layouts, comments and operators. */
export function logic(options: LogicOptions = {}): Plugin {
  checkOptions(options, ["templates"]);
  const templates = toTemplates(options.templates);
  return definePlugin({
    name: "logic",
    blocks: {
      if: ifBlock,
      each,
      switch: switchBlock,
      plural,
      set,
      capture,
      ">": include(templates),
      layout: layout(templates),
      tag,
      raw,
      "!": comment,
    },
    operators,
    ...filters,
    yields: Object.keys(filters.filters),
    advise,
  });
}
