import { compile } from "@infill/core";
import Handlebars from "handlebars";
import { Liquid } from "liquidjs";
import micromustache from "micromustache";
import Mustache from "mustache";
import { compare } from "../compare.js";
import { dataAt, SHAPES, sourceOf } from "../shapes.js";

for (const shape of SHAPES) {
  const source = sourceOf(shape, (path) => `{{${path}}}`);
  const infill = compile(source);
  const micro = micromustache.compile(source);
  const handlebars = Handlebars.compile(source, { noEscape: true });
  const unescaped = sourceOf(shape, (path) => `{{&${path}}}`);
  const liquid = new Liquid();
  const parsed = liquid.parse(source);
  compare({
    title: `Compiled render: ${shape.name}`,
    contenders: {
      Infill: (i) => infill.render(dataAt(i)),
      micromustache: (i) => micro.render(dataAt(i)),
      Handlebars: (i) => handlebars(dataAt(i)),
      Mustache: (i) => Mustache.render(unescaped, dataAt(i)),
      LiquidJS: (i) => liquid.renderSync(parsed, dataAt(i)),
    },
  });
}
