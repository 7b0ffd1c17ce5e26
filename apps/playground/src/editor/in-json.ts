import type { Checker } from "@infill/check";
import { getLocation } from "jsonc-parser";
import { type JsonString, placesIn, stringsOf } from "../json.js";

/** A place in a string of a JSON text, as a place in a template. */
interface Spot {
  readonly source: string;
  readonly offset: number;
  /** From an offset in `source` back to the text. */
  placeOf(offset: number): number;
}

/** Answers an editor whose text is JSON, in which each string is a template. */
export function inJson(checker: Checker): Checker {
  const [open = ""] = checker.delimiters[0] ?? [];
  const hasBlocks = checker.engine.vocabulary.blocks.size > 0;

  function spotAt(text: string, place: number): Spot | undefined {
    const string = stringsOf(text).findLast(({ offset }) => offset < place);
    const index = string && indexIn(text, string, place);
    if (!string || index === undefined) return undefined;
    // Keys such as `{{#each a as b}}` give their names to all that is under them.
    const { path, isAtPropertyKey } = getLocation(text, place);
    const before = (isAtPropertyKey ? path.slice(0, -1) : path)
      .filter((key) => hasBlocks && `${key}`.startsWith(open))
      .join("");
    return {
      source: before + string.value,
      offset: before.length + index,
      placeOf: (offset) => placesIn(text, string.offset)(offset - before.length),
    };
  }

  return {
    ...checker,
    // The worker checks the object as a whole.
    check: () => [],
    highlight: (text) =>
      stringsOf(text).flatMap(({ value, offset }) => {
        if (!value.includes(open)) return [];
        const placeOf = placesIn(text, offset);
        return checker
          .highlight(value)
          .map(({ kind, start, end }) => ({ kind, start: placeOf(start), end: placeOf(end) }));
      }),
    complete(text, place) {
      const spot = spotAt(text, place);
      if (!spot) return { from: place, options: [] };
      const { from, options } = checker.complete(spot.source, spot.offset);
      return {
        from: spot.placeOf(from),
        options: options.map((option) => ({ ...option, label: escaped(option.label) })),
      };
    },
    describe(text, place) {
      const spot = spotAt(text, place);
      const found = spot && checker.describe(spot.source, spot.offset);
      return found && { ...found, start: spot.placeOf(found.start), end: spot.placeOf(found.end) };
    },
    close(text, place) {
      const spot = spotAt(text, place);
      // A block that is a key has no closer, so only a delimiter is closed.
      const isOpener = spot?.source.endsWith(open, spot.offset);
      return spot && isOpener ? checker.close(spot.source, spot.offset) : undefined;
    },
    fields(text = "", place = text.length) {
      const spot = spotAt(text, place);
      return checker.fields(spot?.source, spot?.offset).map((field) => ({
        ...field,
        insert: spot ? escaped(field.insert) : JSON.stringify(field.insert),
      }));
    },
  };
}

function indexIn(text: string, { value, offset }: JsonString, place: number): number | undefined {
  const placeOf = placesIn(text, offset);
  for (let index = 0; index <= value.length; index++) if (placeOf(index) === place) return index;
  return undefined;
}

function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
