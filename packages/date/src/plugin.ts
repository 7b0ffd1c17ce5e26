import { type Context, definePlugin, type Plugin } from "@infill/core";
import { describe } from "./descriptions.js";
import { DateFields } from "./fields.js";
import { formatDate, formatPhpDate } from "./format.js";
import { localize, toValue } from "./moment.js";
import { type DateOptions, type Defaults, readDefaults, settle } from "./options.js";
import { readMoment } from "./read.js";
import { relative } from "./relative.js";
import { shift } from "./shift.js";

/** The transformers `now` and `date`, and the filters `date`, `phpDate`, `shift` and `relative`. */
export function date(options: DateOptions = {}): Plugin {
  const defaults = readDefaults(options);
  const defaultsAt = ({ token }: Context): Defaults => ({ ...defaults, token });
  return definePlugin({
    name: "date",
    describes: describe(defaults),
    transformers: {
      now: (_args, context) => new Date(context.now.getTime()),
      date([value, given], context) {
        if (value === null) return null;
        const settings = settle(given, defaultsAt(context), context);
        const moment = readMoment(value ?? context.now, settings);
        return new DateFields(moment, localize(moment, settings.timeZone, context));
      },
    },
    filters: {
      date: (value, args, context) => formatDate(value, args, defaultsAt(context), context),
      phpDate: (value, args, context) => formatPhpDate(value, args, defaultsAt(context), context),
      shift(value, [amounts, given], context) {
        const settings = settle(given, defaultsAt(context), context);
        return toValue(shift(readMoment(value, settings), amounts, settings));
      },
      relative(value, [given], context) {
        const settings = settle(given, defaultsAt(context), context);
        return relative(readMoment(value, settings), settings);
      },
    },
  });
}
