import { dayOfYear, weekOf } from "./calendar.js";
import { type Local, type Moment, toValue } from "./moment.js";

/** What `date(x)` gives: numbers to read by name. It prints as ISO 8601. */
export class DateFields {
  readonly #value: Date | string;

  constructor(moment: Moment, local: Local) {
    const { zone, time, wall, offset, ...fields } = local;
    Object.assign(this, fields, {
      quarter: Math.ceil(local.month / 3),
      week: weekOf(wall).week,
      dayOfYear: dayOfYear(wall),
      epochMilliseconds: time,
    });
    this.#value = toValue(moment);
  }

  toString(): string {
    return typeof this.#value === "string" ? this.#value : this.#value.toISOString();
  }

  toJSON(): string {
    return this.toString();
  }
}
