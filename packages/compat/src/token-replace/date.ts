import type { Context } from "@infill/core";
import { date } from "@infill/date";
import { borrowFilter } from "../shared/borrow.js";
import { withContext } from "../shared/with-context.js";
import { BuiltIn } from "./built-in.js";

const shift = /* @__PURE__ */ borrowFilter(date, "shift");
export const phpDate = /* @__PURE__ */ borrowFilter(date, "phpDate");

/** Formats a date with the letters of PHP's `date()`. */
export class DateTransformer extends BuiltIn {
  readonly #given: Date | string | number;
  readonly #timeZone: string;
  #moment: unknown;

  /** Without a date, it is the moment of construction. The default zone is UTC. */
  constructor(date?: Date | string | number | null, timeZone?: string | null) {
    super();
    this.#given = date === "now" ? Date.now() : (date ?? Date.now());
    this.#timeZone = timeZone ?? "UTC";
  }

  /** @internal */
  protected extract(format: string, context: Context): unknown {
    const timeZone = this.#timeZone;
    this.#moment ??=
      typeof this.#given === "string" ? readDate(this.#given, timeZone) : this.#given;
    return phpDate(this.#moment, [format, { timeZone }], context);
  }
}

/** Text without an offset is read in the zone of a render, so it gets a render in this zone. */
function readDate(text: string, timeZone: string): unknown {
  // PHP takes 03/04/2031 for a day in March, and 03.04.2031 for one in April.
  const order = text.includes("/") ? "mdy" : "dmy";
  return withContext((context) => shift(text, [{ seconds: 0 }, { order }], context), { timeZone });
}
