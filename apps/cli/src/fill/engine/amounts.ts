import { type Filter, InfillError, type Plugin } from "@infill/core";

/** The plugin with a `currency` that does not turn a cell's `£19.00` or `15%` into euros. */
export function withCurrencyCheck(plugin: Plugin): Plugin {
  const format = plugin.filters?.currency as Filter;
  const signs = new Map<string, string>();
  const currency: Filter = (value, args, context) => {
    const result = format(value, args, context);
    const written = typeof value === "string" && /[\p{Sc}%]|\p{L}{2,}/u.exec(value)?.[0];
    if (!written) return result;
    const code = `${args[0]}`.toUpperCase();
    if (!signs.has(code)) signs.set(code, signsOf(code));
    if (signs.get(code)?.includes(written.normalize("NFKC"))) return result;
    throw new InfillError(
      "plugin",
      `The value has a sign that is not that of ${code}. If that is meant, put | number first`,
    );
  };
  return { ...plugin, filters: { ...plugin.filters, currency } };
}

/** Spellings that `Intl` does not give. */
const ALSO: Record<string, string> = { INR: "Rs", RUB: "руб", UAH: "грн" };

function signsOf(currency: string): string {
  const options = { style: "currency", currency, currencyDisplay: "narrowSymbol" } as const;
  return `${currency} ${new Intl.NumberFormat("en", options).format(0)} ${ALSO[currency] ?? ""}`;
}
