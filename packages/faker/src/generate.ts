import type { Faker } from "@faker-js/faker";
import type { Context } from "@infill/core";

/** One generator, in the locale of `faker`. Its arguments are plain copies. */
export type Generate = (faker: Faker, args: readonly unknown[], context: Context) => unknown;
