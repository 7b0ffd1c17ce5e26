import { type Context, InfillError, type Transformer, toNumber } from "@infill/core";
import type { Library, Options } from "./library.js";

const MRZ_LETTERS = 37;

/** Generators that would depend on the host, keep state, or do work that their draws do not show. */
export function mends(library: Library): Readonly<Record<string, Transformer>> {
  return {
    // Chance reads the birthday through getters of the host's zone.
    cf([options = {}]) {
      const date = ((options as Options).birthday as Date | undefined) ?? library.birthday();
      const birthday = {
        getFullYear: () => date.getUTCFullYear(),
        getMonth: () => date.getUTCMonth(),
        getDate: () => date.getUTCDate(),
      };
      return library.cf({ ...(options as Options), birthday });
    },

    mrz([options], context) {
      const names = ["first", "last"].map((part) => context.print(context.read(options, part)));
      if (names.join("").length > MRZ_LETTERS) {
        throw new InfillError("plugin", `The names must fit in ${MRZ_LETTERS} letters`);
      }
      const { now } = context;
      const expiry = new Date(new Date(now).setUTCFullYear(now.getUTCFullYear() + 5));
      const dob = library.birthday({ type: "adult" });
      return library.mrz({ dob: yymmdd(dob), expiry: yymmdd(expiry), ...(options as Options) });
    },

    euro([options], context) {
      const amount = Number(library.dollar(options).replace("$", ""));
      // With "en" behind it, a locale that Intl lacks does not become the host's.
      return `${amount.toLocaleString([context.locale, "en"])}€`;
    },

    // `undefined` would be a missing value, and JSON has no `NaN`.
    falsy([options]) {
      const value = library.falsy(options);
      return value === undefined || Number.isNaN(value) ? null : value;
    },

    prime: ([options = {}], context) => prime(library, options as Options, context),

    rpg([dice, options], context) {
      context.charge(5 * (Number(context.print(dice).split(/d/i, 1)[0]) || 0));
      return library.rpg(dice, options);
    },

    weighted([items, weights = []], context) {
      const numbers = (weights as unknown[]).map((weight) => {
        context.charge(typeof weight === "number" ? 1 : 30);
        return toNumber(weight, context);
      });
      return library.weighted(items, numbers);
    },
  };
}

function yymmdd(date: Date): string {
  return date.toISOString().slice(2, 10).replaceAll("-", "");
}

/** Chance's own would list every prime up to `max`, in a table that all its instances share. */
function prime(library: Library, options: Options, context: Context): number {
  const min = Math.max(Math.ceil(toNumber(options.min ?? 0, context)), 0);
  const max = Math.floor(toNumber(options.max ?? 10_000, context));
  const isPrime = (value: number): boolean => {
    context.charge(1 + Math.sqrt(value) / 10);
    return library.is_prime(value);
  };
  let least = min;
  while (least <= max && !isPrime(least)) least++;
  if (least > max) throw new InfillError("plugin", 'No prime lies from "min" to "max"');
  for (;;) {
    const value = library.integer({ min: least, max });
    if (isPrime(value)) return value;
  }
}
