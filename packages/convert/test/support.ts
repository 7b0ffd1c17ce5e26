import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { convert, escapeLikeHandlebars } from "../src/index.js";

const base = createEngine({ plugins: [standard()], missing: "empty" });

/** Converts a template and its partials, and renders the result on the engine that the docs name. */
export function converted(source, options, plugins = []) {
  const { from, partials = {} } = options;
  const main = convert(source, options);
  const others = Object.entries(partials).map(([name, text]) => [name, convert(text, options)]);
  const templates = Object.fromEntries(others.map(([name, it]) => [name, it.source]));
  const engine = base.extend({
    plugins: [logic({ templates }), plugins],
    ...(from === "handlebars" && { escape: escapeLikeHandlebars }),
  });
  return {
    source: main.source,
    notes: [...main.notes, ...others.flatMap(([, it]) => it.notes)],
    render: (data) => engine.render(main.source, data),
  };
}
