import type { Dialect } from "@infill/convert";
import { BLANK, type Sketch } from "./sketch.js";

const LIQUID =
  /\{%-?\s*(?:if|unless|for|case|assign|capture|include|render|comment)\b|\{\{[^{}"']*\|\s*\w+:/;
const HANDLEBARS =
  /\{\{~?\s*(?:#(?:unless|with)\b|#each\s+[\w.@/]+\s*(?:~?\}\}|as \|)|#if\s+\(\w+ [\w"]|this\b|\.\.\/)|\{\{\{\s*[\w.]+\s*\}\}\}/;

/** The language that a text is in, if it has something that Infill's has not. */
export function guessDialect(text: string): Dialect | undefined {
  return LIQUID.test(text) ? "liquid" : HANDLEBARS.test(text) ? "handlebars" : undefined;
}

/** A sketch with a converted source and the settings that it needs. With a name, it is an include. */
export function withConverted(sketch: Sketch, source: string, from: Dialect, name: string): Sketch {
  const { open, close, logic, invalid } = BLANK;
  const base: Sketch = { ...sketch, open, close, logic, invalid, missing: "empty" };
  const escaping = from === "handlebars" ? "entities" : "none";
  // The schema was that of the template before.
  if (!name) return { ...base, template: source, format: "text", schema: "", escape: escaping };
  return {
    ...base,
    includes: { ...sketch.includes, [name]: source },
    // A partial must not turn off the escaping of the template around it.
    escape: sketch.escape === "none" ? escaping : sketch.escape,
  };
}
