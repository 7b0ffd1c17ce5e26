import { InfillError } from "@infill/core";
import { FIELDS } from "./ldml-fields.js";
import type { Local } from "./moment.js";
import type { Settings } from "./options.js";

/** Quoted text, a lone quote, the ordinal day, or a run of one letter. */
const PIECE = /'[^']*(?:''[^']*)*'|'|do|([a-zA-Z])\1*/g;
const MAX_LENGTH = 1000;
const STEPS_PER_CHARACTER = 3;

/** What users of Moment, Day.js and spreadsheets write, and the field that they mean by it. */
const HABITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ Y: "y", YY: "yy", YYYY: "yyyy", D: "d", DD: "dd", m: "M", mm: "MM", mmm: "MMM" },
    ...{ mmmm: "MMMM", ddd: "EEE", dddd: "EEEE", A: "a", T: "'T'" },
  }),
);

/** Fills a Unicode (LDML) date pattern. */
export function formatLdml(pattern: string, local: Local, settings: Settings): string {
  if (pattern.length > MAX_LENGTH) {
    const reason = `The pattern is too long (${MAX_LENGTH} characters at most)`;
    throw new InfillError("limit", reason);
  }
  settings.context.charge(pattern.length * STEPS_PER_CHARACTER);
  return pattern.replace(PIECE, (piece) => {
    if (piece === "'")
      throw new InfillError("plugin", "The pattern has a quote that is not closed");
    if (piece.startsWith("'")) return piece.slice(1, -1).replaceAll("''", "'") || "'";
    const text = isHabit(piece, pattern)
      ? undefined
      : FIELDS[keyOf(piece)]?.(local, piece.length, settings);
    if (text === undefined) throw refuse(piece, pattern, settings);
    return text;
  });
}

function keyOf(piece: string): string {
  return piece === "do" ? piece : piece.charAt(0);
}

/** `YYYY` and `mm` are right beside a week or a time. Elsewhere they would print a wrong date. */
function isHabit(piece: string, pattern: string): boolean {
  if (!HABITS.has(piece)) return false;
  const letters = pattern.replace(/'[^']*'/g, "");
  if (piece.startsWith("Y")) return !letters.includes("w");
  if (piece.startsWith("m")) return /[dDyY]/.test(letters) && !/[hHkKs]/.test(letters);
  return true;
}

function refuse(piece: string, pattern: string, { context }: Settings): InfillError {
  if (!isHabit(piece, pattern)) {
    const reason = `The pattern has no field "${piece}": put text in single quotes`;
    return new InfillError("plugin", reason);
  }
  const mend = (each: string): string => (isHabit(each, pattern) && HABITS.get(each)) || each;
  // A pattern that came from the data is not for the message.
  const suggestion = context.token.raw.includes(pattern) ? pattern.replace(PIECE, mend) : undefined;
  const reason = `In a date pattern, write "${mend(piece)}" instead of "${piece}"`;
  return new InfillError("plugin", reason, { suggestion });
}
