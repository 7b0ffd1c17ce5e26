import type { Place } from "../model/error.js";
import { placeOf } from "../model/walk.js";
import type { Slot } from "./program.js";

/** The loops and includes that a render is in, innermost first. */
export interface Trail {
  readonly slot: Slot;
  /** From 0, for a loop. */
  readonly item: number | undefined;
  readonly outer: Trail | undefined;
}

/** A template that includes itself would otherwise list the same place dozens of times. */
const MAX_PLACES = 12;

export function placesOf(innermost: Trail): Place[] {
  const places: Place[] = [];
  for (let at: Trail | undefined = innermost; at && places.length < MAX_PLACES; at = at.outer) {
    const note = at.item === undefined ? "included from" : `in item ${at.item + 1} of the loop at`;
    places.push({ note, ...at.slot.origin.locate(placeOf(at.slot.token)) });
  }
  return places;
}
