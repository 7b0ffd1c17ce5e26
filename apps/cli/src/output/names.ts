import { dirname } from "node:path";
import { createEngine, type RenderOptions } from "@infill/core";
import { file } from "@infill/file";
import { valuesOf } from "../args/call.js";
import { Includes } from "../fill/document/includes.js";
import { LENIENT } from "../fill/engine/usage.js";
import type { Session } from "../fill/session.js";
import { textDocument } from "../fill/text/document.js";
import type { Data } from "../input/data/load.js";
import { isInside, realPath } from "../input/files/find.js";
import { Problem } from "../system/problem.js";
import { destinationOf } from "./destination.js";

/** Fills the template in --out. Whatever the values, the name stays under its fixed folder. */
export function namer({
  call,
  engine,
  templates,
  isAsync,
}: Session): (data: Data, options: RenderOptions) => Promise<string> {
  const { out: pattern = "" } = call.flags;
  const safeName = createEngine({ plugins: [file()] }).compile("{{ name | safeFileName }}");
  // An empty value stays empty, so that a part of a name may be optional.
  const toSegment = (name: string): string => name && safeName.render({ name });
  const filler = textDocument({ name: "--out", text: pattern }, new Includes()).compile(
    engine.extend({ escape: toSegment }),
    { isAsync, isRecord: false },
  );
  const [first] = engine.settings.syntax.parse(pattern, LENIENT);
  const folder = destinationOf(`${dirname(`${pattern.slice(0, first?.start)}x`)}/.`);
  const inputs = [
    ...templates.map(({ path }) => path),
    ...valuesOf(call, "data"),
    ...valuesOf(call, "each"),
  ];
  const taken = new Set(inputs.map(realPath));

  return async (data, options) => {
    const path = await filler.fill(data, options);
    const real = destinationOf(path);
    const refuse = (reason: string): Problem =>
      new Problem(reason, { code: "data", file: "--out", token: pattern });
    if (/(^|[\\/])(\.[^.\\/]*)?$/.test(path) && !/[\\/]\.[^\\/]*$|^\.[^\\/]*$/.test(pattern)) {
      throw refuse("The file name is empty");
    }
    if (!isInside(folder, real)) throw refuse("The file name leads out of its folder");
    if (taken.has(real)) throw refuse("The file name is that of an input, which would be lost");
    return path;
  };
}
