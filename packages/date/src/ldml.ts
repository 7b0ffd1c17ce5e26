import { InfillError } from "@infill/core";
import { findForeign } from "./foreign.js";
import { findHabit } from "./habits.js";
import { FIELDS } from "./ldml-fields.js";
import type { Local } from "./moment.js";
import type { Settings } from "./options.js";

/** Quoted text, a lone quote, the ordinal day, or a run of one letter. */
const PIECE = /'[^']*(?:''[^']*)*'|'|do|([a-zA-Z])\1*/g;
const STEPS_PER_CHARACTER = 4;
const STEPS_TO_VET_A_CHARACTER = 40;
const MAX_VETTED = 200;

/** Patterns that hold no habit from elsewhere. When full it starts over. */
const vetted = new Set<string>();

/** Fills a Unicode (LDML) date pattern. */
export function formatLdml(pattern: string, local: Local, settings: Settings): string {
  settings.context.charge(pattern.length * STEPS_PER_CHARACTER);
  const write = (field: string): string | undefined =>
    FIELDS[field === "do" ? field : field.charAt(0)]?.(local, field.length, settings);
  if (!vetted.has(pattern)) {
    vet(pattern, (field) => write(field) !== undefined, settings);
    if (vetted.size >= MAX_VETTED) vetted.clear();
    vetted.add(pattern);
  }
  return pattern.replace(PIECE, (piece) => {
    if (piece === "'") throw new InfillError("plugin", "A quote in the pattern is not closed");
    if (piece.startsWith("'")) return piece.slice(1, -1).replaceAll("''", "'") || "'";
    const text = write(piece);
    if (text !== undefined) return text;
    throw new InfillError("plugin", `There is no field "${piece}": put text in single quotes`);
  });
}

/** Refuses a pattern that was written for another tool, and says what to write instead. */
function vet(
  pattern: string,
  isField: (field: string) => boolean,
  { context, token }: Settings,
): void {
  context.charge(pattern.length * STEPS_TO_VET_A_CHARACTER);
  // A pattern that came from the data is not for the message.
  const isLiteral = !token || token.raw.includes(pattern);
  const refuse = (reason: string, right: string | undefined): InfillError =>
    new InfillError("plugin", reason, {
      suggestion: isLiteral && right ? `"${right}"` : undefined,
    });

  const foreign = findForeign(pattern);
  if (foreign) {
    const reason = `Expected a pattern such as "yyyy-MM-dd HH:mm", not one from ${foreign.origin}`;
    throw refuse(reason, foreign.pattern);
  }
  const habit = findHabit(pattern, isField);
  if (!habit) return;
  const reason = habit.written.startsWith("[")
    ? "In a date pattern, put text in single quotes, not in brackets"
    : `In a date pattern, write "${habit.right}" instead of "${habit.written}"`;
  throw refuse(reason, habit.pattern);
}
