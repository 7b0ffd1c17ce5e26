// This file must import no dictionary: it is also the entry point @infill/russian/plural.
import { definePlugin, InfillError, type Parameter, type Plugin } from "@infill/core";
import { categoryOf, readNumber } from "./number.js";

function form(name: string): Parameter {
  return { name, takes: ["any"] };
}

/** Only `ru.plural`, without the dictionaries. `russian()` includes it. */
export function russianPlural(): Plugin {
  return definePlugin({
    name: "russian",
    describes: {
      filters: {
        "ru.plural": {
          summary: "Picks the Russian form for a number: as for 1, 2, 5 or a fraction.",
          example: '{{ (5) | ru.plural("яблоко", "яблока", "яблок") }}',
          input: ["number"],
          args: [form("one"), form("few"), form("many"), { ...form("fraction"), optional: true }],
          gives: { argument: "each" },
        },
      },
    },
    filters: {
      "ru.plural": (value, forms, context) => {
        if (forms.length < 3 || forms.length > 4) {
          const example = 'ru.plural("яблоко", "яблока", "яблок")';
          throw new InfillError("plugin", `Expected the forms for 1, 2 and 5, as in ${example}`);
        }
        const [one, few, many, fraction = few] = forms;
        return { one, few, many, fraction }[categoryOf(readNumber(value, context))];
      },
    },
  });
}
