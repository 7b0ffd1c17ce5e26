import { checkOptions, definePlugin, InfillError, isPlainObject, type Plugin } from "@infill/core";
import { DateFields } from "./fields.js";
import { formatLdml } from "./ldml.js";
import { type Local, localize, toValue } from "./moment.js";
import {
  type DateOrder,
  EXPECTED_ORDER,
  ORDERS,
  readText,
  type Settings,
  settle,
} from "./options.js";
import { formatPhp } from "./php.js";
import { readMoment } from "./read.js";
import { relative } from "./relative.js";
import { shift } from "./shift.js";
import { formatStyle, isStyle } from "./style.js";

/** Options of `date`. */
export interface DateOptions {
  /** How to read `03/04/2031`. Without it, a date that reads two ways is an error. */
  readonly order?: DateOrder | undefined;
}

const MAX_FORMAT = 1000;

/** The transformers `now` and `date`, and the filters `date`, `phpDate`, `shift` and `relative`. */
export function date(options: DateOptions = {}): Plugin {
  const order = orderOf(options);
  return definePlugin({
    name: "date",
    transformers: {
      now: (_args, context) => new Date(context.now.getTime()),
      date([value, given], context) {
        if (value === null) return null;
        const settings = settle(given, order, context);
        const moment = readMoment(value ?? context.now, settings);
        return new DateFields(moment, localize(moment, settings.timeZone, context));
      },
    },
    filters: {
      date(value, args, context) {
        const [first = "medium", given] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
        const format = requireFormat(first, "d MMM yyyy");
        const settings = settle(given, order, context, isStyle(format) ? ["time"] : []);
        const local = readLocal(value, settings);
        return isStyle(format)
          ? formatStyle(format, readText(given, "time", context), local, settings)
          : formatLdml(format, local, settings);
      },
      phpDate(value, [format, given], context) {
        const local = readLocal(value, settle(given, order, context));
        return formatPhp(requireFormat(format, "Y-m-d"), local, context);
      },
      shift(value, [amounts, given], context) {
        const settings = settle(given, order, context);
        return toValue(shift(readMoment(value, settings), amounts, settings));
      },
      relative(value, [given], context) {
        const settings = settle(given, order, context);
        return relative(readMoment(value, settings), settings);
      },
    },
  });
}

function readLocal(value: unknown, settings: Settings): Local {
  return localize(readMoment(value, settings), settings.timeZone, settings.context);
}

function requireFormat(format: unknown, example: string): string {
  if (typeof format !== "string") {
    throw new InfillError("plugin", `Expected a format such as "${example}"`);
  }
  if (format.length <= MAX_FORMAT) return format;
  throw new InfillError("limit", `The format is too long (${MAX_FORMAT} characters at most)`);
}

function orderOf(options: DateOptions): DateOrder | undefined {
  checkOptions(options, ["order"]);
  const { order } = options;
  if (order === undefined || ORDERS.includes(order)) return order;
  throw new InfillError("config", EXPECTED_ORDER, { setting: "order" });
}
