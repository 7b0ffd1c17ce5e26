import { readJson } from "../json.js";
import type { Pane, Sketch } from "../sketch.js";
import { ShareError } from "./error.js";

/** The values that a sketch hands to the library. A blank input is `undefined`. */
export function valuesOf(
  sketch: Sketch,
): Record<"template" | "data" | "schema" | "rules", unknown> {
  const read = (pane: Pane): unknown => {
    const { value, flaw } = readJson(sketch[pane]);
    if (flaw || (pane === "template" && value === undefined)) {
      throw new ShareError(`Mend the JSON of the ${pane} first.`);
    }
    return value;
  };
  return {
    template: sketch.format === "json" ? read("template") : sketch.template,
    data: read("data"),
    schema: read("schema"),
    rules: read("grammar"),
  };
}
