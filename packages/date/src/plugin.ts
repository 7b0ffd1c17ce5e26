import { definePlugin, type Plugin } from "@infill/core";
import { describe } from "./descriptions.js";
import { DateFields } from "./fields.js";
import { formatDate, formatPhpDate } from "./format.js";
import { localize, toValue } from "./moment.js";
import { type DateOptions, readDefaults, settle } from "./options.js";
import { readMoment } from "./read.js";
import { relative } from "./relative.js";
import { shift } from "./shift.js";

/** The transformers `now` and `date`, and the filters `date`, `phpDate`, `shift` and `relative`. */
export function date(options: DateOptions = {}): Plugin {
  const defaults = readDefaults(options);
  return definePlugin({
    name: "date",
    describes: describe(defaults),
    transformers: {
      now: (_args, context) => new Date(context.now.getTime()),
      date([value, given], context) {
        if (value === null) return null;
        const settings = settle(given, defaults, context);
        const moment = readMoment(value ?? context.now, settings);
        return new DateFields(moment, localize(moment, settings.timeZone, context));
      },
    },
    filters: {
      date: (value, args, context) => formatDate(value, args, defaults, context),
      phpDate: (value, args, context) => formatPhpDate(value, args, defaults, context),
      shift(value, [amounts, given], context) {
        const settings = settle(given, defaults, context);
        return toValue(shift(readMoment(value, settings), amounts, settings));
      },
      relative(value, [given], context) {
        const settings = settle(given, defaults, context);
        return relative(readMoment(value, settings), settings);
      },
    },
  });
}
