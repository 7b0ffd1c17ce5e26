// This file must import no dictionary: it is also the entry point @infill/russian/plural.
import { definePlugin, InfillError, type Plugin } from "@infill/core";
import { categoryOf, readNumber } from "./number.js";

/** Only `ru.plural`, without the dictionaries. `russian()` includes it. */
export function russianPlural(): Plugin {
  return definePlugin({
    name: "russian",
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
