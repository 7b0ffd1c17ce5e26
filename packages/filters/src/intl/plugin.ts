import { definePlugin, described, type Plugin } from "@infill/core";
import { createForms } from "./forms.js";
import { list } from "./list.js";
import { currency, formatNumber, percent } from "./numbers.js";

/** Filters that write numbers, money, lists and plural forms as the locale does. */
export function intl(): Plugin {
  return definePlugin({
    name: "intl",
    ...described({ filters: { formatNumber, percent, currency, list, forms: createForms() } }),
  });
}
