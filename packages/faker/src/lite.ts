import type { Faker } from "@faker-js/faker";
import { checkOptions, type Plugin } from "@infill/core";
import { fakerPlugin, requireFaker } from "./plugin.js";

/** Options of `faker`. */
export interface FakerOptions {
  /** An instance such as `faker` from `@faker-js/faker/locale/ru`. Only its locale data is used. */
  readonly locale: Faker;
}

/** Faker's generators as transformers, in the one locale that the caller has imported. */
export function faker(options: FakerOptions): Plugin {
  checkOptions(options ?? {}, ["locale"]);
  return fakerPlugin(requireFaker(options?.locale));
}
