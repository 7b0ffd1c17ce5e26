import { InfillError } from "@infill/core";

export function unreadable(): InfillError {
  return new InfillError("plugin", "Expected a date, such as 2031-03-08 or 8 March 2031 10:00");
}

export function impossible(why: string): InfillError {
  return new InfillError("plugin", `The date is impossible: ${why}`);
}

export function span(): InfillError {
  const reason = "Expected one date, but this may be a span. Write an offset as -0500 or GMT-5";
  return new InfillError("plugin", reason);
}

export function ambiguous(): InfillError {
  const reason = "The date is ambiguous: state the order of day, month and year (dmy, mdy or ymd)";
  return new InfillError("plugin", reason, { setting: "order" });
}
