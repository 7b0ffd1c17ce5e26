/// <reference path="./chance.d.ts" />

import { type Description, InfillError, type Plugin, type Transformer } from "@infill/core";
import { createGuard } from "@infill/random/provider";
import Chance from "chance";
import { calendar } from "./calendar.js";
import { describe } from "./descriptions.js";
import type { Library } from "./library.js";
import { mends } from "./mends.js";
import { termsOf } from "./terms.js";
import { typed } from "./typed.js";

/** Members that take a function or a pattern, change the instance, or generate nothing. */
const NOT_OFFERED = [
  "blueimp_md5",
  "capitalize",
  "get",
  "is_prime",
  "luhn_calculate",
  "luhn_check",
  "mersenne_twister",
  "mixin",
  "n",
  "normal_pool",
  "pad",
  "set",
  "template",
  "unique",
];

/** Chance's generators as transformers, such as `chance.first`. */
export function chance(...options: []): Plugin {
  if (options.length) {
    const reason = "chance() takes no options: give the seed to each render";
    throw new InfillError("config", reason, { plugin: "chance" });
  }
  const guard = createGuard();
  const library = new Chance(0) as Library;
  // On the instance, so that Chance's own generators call these too.
  Object.assign(library, { random: guard.random }, calendar(library, guard.context));
  const mended = mends(library);

  const transformers: Record<string, Transformer> = {};
  const descriptions: Record<string, Description> = {};
  for (const [name, member] of Object.entries(Chance.prototype)) {
    if (typeof member !== "function" || NOT_OFFERED.includes(name)) continue;
    const method = Reflect.get(library, name);
    const generate = mended[name] ?? ((args) => method.apply(library, args));
    transformers[`chance.${name}`] = guard.wrap(
      (args, context) =>
        generate(
          args.map((arg) => typed(arg, context)),
          context,
        ),
      termsOf(name),
    );
    descriptions[`chance.${name}`] = describe(name);
  }
  return { name: "chance", transformers, describes: { transformers: descriptions } };
}
