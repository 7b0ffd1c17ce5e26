import { InfillError, toNumber } from "@infill/core";
import type { Generate } from "./generate.js";

/** For generators that would depend on the host, or do work that their draws do not show. */
export const MENDS: Readonly<Record<string, (plain: Generate) => Generate>> = {
  "finance.amount": amount,
  "finance.creditCardNumber": creditCardNumber,
  "helpers.weightedArrayElement": weightedArrayElement,
  "internet.password": password,
};

/** Faker's `autoFormat` follows the host's locale. */
function amount(plain: Generate): Generate {
  return (faker, args, context) => {
    const options = (args[0] ?? {}) as { autoFormat?: unknown; symbol?: unknown; dec?: number };
    if (!options.autoFormat) return plain(faker, args, context);
    context.charge(1000);
    const value = plain(faker, [{ ...options, autoFormat: false, symbol: "" }], context);
    const digits = { minimumFractionDigits: options.dec ?? 2 };
    // With "en" behind it, a locale that Intl lacks does not become the host's.
    const text = Number(value).toLocaleString([context.locale, "en"], digits);
    return context.print(options.symbol) + text;
  };
}

/** An issuer may be a pattern, in which `#{99}` repeats. */
function creditCardNumber(plain: Generate): Generate {
  return (faker, args, context) => {
    const issuer = context.read(args[0], "issuer") ?? args[0];
    if (typeof issuer !== "string" || !/[{[]/.test(issuer)) return plain(faker, args, context);
    throw new InfillError("plugin", 'Expected an issuer, or a mask such as "4###-####-####-###L"');
  };
}

function weightedArrayElement(plain: Generate): Generate {
  return (faker, [list = []], context) => {
    const entries = (list as unknown[]).map((entry) => {
      context.charge(20);
      const weight = toNumber(context.read(entry, "weight"), context);
      return { weight, value: context.read(entry, "value") };
    });
    return plain(faker, [entries], context);
  };
}

/** A memorable password is read again for each letter that it gains. */
function password(plain: Generate): Generate {
  return (faker, args, context) => {
    const { memorable, length = 0 } = (args[0] ?? {}) as { memorable?: unknown; length?: number };
    if (memorable) context.charge(length ** 2 / 10);
    return plain(faker, args, context);
  };
}
