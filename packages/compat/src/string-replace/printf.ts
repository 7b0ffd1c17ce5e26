import { type Filter, InfillError } from "@infill/core";
import { text } from "@infill/filters";
import { borrowFilter } from "../shared/borrow.js";
import { printPhp, trimPhp } from "../shared/php.js";
import { isEmpty, leadingNumber } from "./loose.js";

const CONVERSION = /%(\d{1,9}\$)?(?:[-+ 0]|'.){0,9}\d*(?:\.\d*)?(.?)/gsu;

const native = /* @__PURE__ */ borrowFilter(text, "printf");

/** The native `printf`, fed as PHP would: `%d` of "12 kg" is 12, and of "none" 0. */
export const printf: Filter = (value, [format = ""], context) => {
  const trimmed = trimPhp(printPhp(value, context));
  if (isEmpty(trimmed, context) || isEmpty(value, context)) return "";
  const number = leadingNumber(trimmed);
  let places = 0;
  return (format as string).replace(CONVERSION, (conversion, position, letter) => {
    if (!position && letter !== "%" && ++places > 1) {
      throw new InfillError("plugin", "The format has more than one place: repeat it with %1$s");
    }
    // To PHP, `%'.8f` pads with dots. Its precision is spelt out, or it would be read as in C.
    const padded = conversion.replace(/('\.\d+)(?=[fg]$)/i, "$1.6");
    return native(letter === "s" ? trimmed : number, [padded], context) as string;
  });
};
