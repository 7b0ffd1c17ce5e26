// Habits from Excel, Moment and their like, which as LDML would print a wrong date or none.
import { quote } from "./foreign.js";

/** A field or a word, or the text between them. */
interface Piece {
  readonly written: string;
  readonly kind: "field" | "word" | "bracket" | "text";
}

/** A field with its neighbours, and the text that parts it from each. */
interface Place {
  readonly field: string;
  readonly before: string;
  readonly after: string;
  readonly gapBefore: string;
  readonly gapAfter: string;
}

/** What was written, what to write in its place, and the whole pattern with every such change. */
export interface Mend {
  readonly written: string;
  readonly right: string;
  readonly pattern: string;
}

const CHUNK = /'[^']*(?:''[^']*)*'|\[[^[\]']*\]|am\/pm|a\/p\b|(?:hh(?:12|24)(?=:)|[a-z])+|./gis;
const FIELD = /[Aa][Mm]?\/[Pp][Mm]?|[Hh]{2}(?:12|24)|M[Ii]|[Dd]o|([a-zA-Z])\1*/g;

/** These mean nothing in LDML, or nothing that anyone wants. */
const ALWAYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ D: "d", DD: "dd", Do: "do", ddd: "EEE", dddd: "EEEE", DDDD: "EEEE", W: "w", WW: "ww" },
    ...{ mmm: "MMM", mmmm: "MMMM", mmmmm: "MMMMM", MI: "mm", Mi: "mm", sss: "SSS", fff: "SSS" },
    ...{ A: "a", tt: "a", "AM/PM": "a", "am/pm": "a", "A/P": "a", "a/p": "a", T: "'T'" },
    ...{ HH24: "HH", hh24: "HH", HH12: "hh", hh12: "hh" },
  }),
);

const HOURS_TO_23 = Object.entries({ h: "H", hh: "HH" });

const HOUR = /^[hHkK]/;
const MINUTE = /^(?:mm?|MM?|M[Ii])$/;
const SECOND = /^(?:ss?|SS?)$/;
const DAY_OR_YEAR = /^[dDyY]/;

/** The first habit in a pattern, if it has one. `isField` knows the fields of LDML. */
export function findHabit(pattern: string, isField: (field: string) => boolean): Mend | undefined {
  const pieces = piecesOf(pattern, (field) => isField(field) || ALWAYS.has(field));
  const places = placesOf(pieces);
  const fields = [...places.values()].map(({ field }) => field).join(" ");
  const mends = new Map<Piece, string>();
  for (const [piece, place] of places) {
    const right = ALWAYS.get(place.field) ?? mendInPlace(place, fields);
    if (right) mends.set(piece, right);
  }
  const [first] = mends;
  const bracket = pieces.find(({ kind, written }) => kind === "bracket" && written.length > 3);
  const culprit = first?.[0] ?? bracket;
  if (!culprit) return undefined;

  const written = [...mends.keys()].map((piece) => piece.written).join(" ");
  const dialect = dialectOf(written, fields);
  const rewrite = (piece: Piece): string => {
    if (piece.kind === "word") return quote(piece.written);
    if (piece.kind === "bracket") return quote(piece.written.slice(1, -1));
    return mends.get(piece) ?? dialect.get(piece.written) ?? piece.written;
  };
  return {
    written: culprit.written,
    right: rewrite(culprit),
    pattern: pieces.map(rewrite).join(""),
  };
}

/** Fields that are right in one place and wrong in another, as `mm` is after `HH` and after `dd`. */
function mendInPlace(place: Place, fields: string): string | undefined {
  const { field, before, after, gapBefore, gapAfter } = place;
  const isBeside = (pattern: RegExp): boolean => pattern.test(before) || pattern.test(after);
  const startsDate = DAY_OR_YEAR.test(after) && /^[-/.]?$/.test(gapAfter) && gapBefore !== ":";
  if (/^mm?$/.test(field)) {
    const isInTime =
      (HOUR.test(before) && !(startsDate && gapBefore === " ")) || SECOND.test(after);
    return !isInTime && isBeside(DAY_OR_YEAR) ? field.toUpperCase() : undefined;
  }
  if (/^MM?$/.test(field)) {
    const followsHour = HOUR.test(before) && /^[:.]?$/.test(gapBefore) && !startsDate;
    return followsHour || (SECOND.test(after) && gapAfter === ":")
      ? field.toLowerCase()
      : undefined;
  }
  if (/^SS?$/.test(field)) return MINUTE.test(before) ? field.toLowerCase() : undefined;
  if (/^Y+$/.test(field)) {
    const isOfWeek = isBeside(/^[wW]/) || (/w/i.test(fields) && !isBeside(/^[MmdD]/));
    return isOfWeek ? undefined : field.toLowerCase();
  }
  return undefined;
}

/** Fields that are good LDML, but mean something else where the habits came from. */
function dialectOf(habits: string, fields: string): ReadonlyMap<string, string> {
  // In a spreadsheet, hours run to 23 unless AM/PM follows.
  if (/\bm/.test(habits)) return new Map(/\b[aA]|tt/.test(fields) ? [["HH", "hh"]] : HOURS_TO_23);
  return new Map(/[YD]/.test(habits) ? [["Z", "xxx"]] : []);
}

function piecesOf(pattern: string, isKnown: (field: string) => boolean): Piece[] {
  return (pattern.match(CHUNK) ?? []).flatMap((written): Piece | Piece[] => {
    if (written.startsWith("[") && written.length > 1) {
      const inside = written.slice(1, -1);
      // Moment puts text in brackets, but `[HH:mm]` is a time between brackets.
      const inner = piecesOf(inside, isKnown);
      const hasFields =
        inner.every(({ kind }) => kind !== "word") &&
        /([a-z])\1|[a-z][-:/.][a-z]|^[^a-z]*$/i.test(inside);
      if (!hasFields) return { written, kind: "bracket" };
      return [{ written: "[", kind: "text" }, ...inner, { written: "]", kind: "text" }];
    }
    if (!/^[a-z]/i.test(written)) return { written, kind: "text" };
    const fields = written.match(FIELD) ?? [];
    if (!fields.every(isKnown)) return { written, kind: "word" };
    return fields.map((field) => ({ written: field, kind: "field" }));
  });
}

function placesOf(pieces: readonly Piece[]): Map<Piece, Place> {
  const fields: Piece[] = [];
  const gaps = [""];
  for (const piece of pieces) {
    if (piece.kind !== "field") gaps[fields.length] += piece.written;
    else gaps[fields.push(piece)] = "";
  }
  return new Map(
    fields.map((piece, index) => [
      piece,
      {
        field: piece.written,
        before: fields[index - 1]?.written ?? "",
        after: fields[index + 1]?.written ?? "",
        gapBefore: gaps[index] ?? "",
        gapAfter: gaps[index + 1] ?? "",
      },
    ]),
  );
}
