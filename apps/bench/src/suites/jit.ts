import { compile } from "@infill/core";
import { jit } from "@infill/jit";
import doT from "dot";
import { Eta } from "eta";
import * as tempura from "tempura";
import { compare } from "../compare.js";
import { dataAt, SHAPES, sourceOf } from "../shapes.js";

for (const shape of SHAPES) {
  const infill = jit(compile(sourceOf(shape, (path) => `{{ ${path} }}`)));
  const dot = doT.template(
    sourceOf(shape, (path) => `{{=it.${path}}}`),
    { ...doT.templateSettings, strip: false },
  );
  const names = new Set(shape.pieces.filter((_, i) => i % 2).map((path) => path.split(".")[0]));
  const fried = tempura.compile(
    `{{#expect ${[...names]}}}${sourceOf(shape, (path) => `{{{ ${path} }}}`)}`,
  );
  const eta = new Eta({ autoEscape: false, autoTrim: false });
  const compiled = eta.compile(sourceOf(shape, (path) => `<%= it.${path} %>`));
  const literal = new Function("it", `return \`${sourceOf(shape, (path) => `\${it.${path}}`)}\``);
  compare({
    title: `Generated code: ${shape.name}`,
    contenders: {
      "Infill, jit": (i) => infill.render(dataAt(i)),
      doT: (i) => dot(dataAt(i)),
      tempura: (i) => fried(dataAt(i)),
      Eta: (i) => eta.render(compiled, dataAt(i)),
      "template literal": (i) => literal(dataAt(i)),
    },
  });
}
