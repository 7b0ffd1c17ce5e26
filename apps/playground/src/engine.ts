import { createEngine, type Engine, type Plugin } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { grammar, type Rules } from "@infill/grammar";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { settingsOf } from "./setup.js";
import type { Sketch } from "./sketch.js";

/** An error in a grammar names its place as `grammar: animal[2]`. */
export const GRAMMAR_NAME = "grammar";

/** The engine that a sketch asks for. It throws if the rules or the settings are wrong. */
export function engineOf(sketch: Sketch, providers: readonly Plugin[], rules?: unknown): Engine {
  return createEngine({
    plugins: [
      standard(),
      sketch.logic === "on" ? logic({ templates: new Map(Object.entries(sketch.includes)) }) : [],
      sketch.escape === "html" ? html() : [],
      providers,
      rules === undefined ? [] : grammar(rules as Rules, { name: GRAMMAR_NAME }),
    ],
    ...(sketch.escape === "entities" && { escape: escapeHtml }),
    ...settingsOf(sketch),
  });
}
