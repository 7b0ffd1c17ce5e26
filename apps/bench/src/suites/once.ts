import { createRequire } from "node:module";
import { render } from "@infill/core";
import micromustache from "micromustache";
import pupa from "pupa";
import { compare } from "../compare.js";
import { dataAt, SHAPES, sourceOf } from "../shapes.js";

// Node's ESM loader sees none of its named exports.
const { replaceTags }: typeof import("@codejamboree/replace-tags") = createRequire(import.meta.url)(
  "@codejamboree/replace-tags",
);

for (const shape of SHAPES) {
  const double = sourceOf(shape, (path) => `{{${path}}}`);
  const single = sourceOf(shape, (path) => `{${path}}`);
  // The counter in front makes every source a new one, so that no cache can help.
  compare({
    title: `Parse and render once: ${shape.name}`,
    contenders: {
      Infill: (i) => render(`${i} ${double}`, dataAt(i)),
      pupa: (i) => pupa(`${i} ${single}`, dataAt(i)),
      micromustache: (i) => micromustache.render(`${i} ${double}`, dataAt(i)),
      "replace-tags": (i) => replaceTags(`${i} ${double}`, dataAt(i)),
    },
  });
}
