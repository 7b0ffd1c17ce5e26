import type { Engine, Token, Tree } from "@infill/core";
import { placeOf, TAG } from "../read/place.js";
import type { State } from "../read/state.js";
import { Flow } from "./flow.js";
import { findHeld, type Held } from "./held.js";

/**
 * Finds where each token stands. A held body is first read as text. If that shows it to be printed
 * only where its author must have meant something else, such as a URL, it is read again for there.
 */
export function follow(tree: Tree, engine: Engine): Flow {
  const asText = new Flow(tree, engine);
  const candidates = findHeld(tree, engine);
  if (!candidates.length) return asText;

  const statesOf = new Map<Token, State[]>();
  for (const [token, { entry }] of asText.everySite()) {
    if (!statesOf.has(token)) statesOf.set(token, []);
    statesOf.get(token)?.push(...entry);
  }
  const followed = candidates.filter((held) => {
    const states = held.prints.flatMap((token) => statesOf.get(token) ?? []);
    return new Set(states.map(placeOf)).size === 1 && states.every((it) => isMeantFor(it, held));
  });
  if (!followed.length) return asText;
  const inPlace = new Flow(tree, engine, followed);
  const layouts = followed.filter((held) => held.isLayout);
  // A capture that does not fit its place can still be printed there as one value.
  const fits = !inPlace.problems.length || layouts.length === followed.length;
  return fits ? inPlace : new Flow(tree, engine, layouts);
}

/** In a script, a string or a parameter a capture is a value, whereas a layout's body is code. */
function isMeantFor(state: State, { isLayout }: Held): boolean {
  const { at, quote, inner } = state;
  if (at === "tag" || at === "tag-name" || at === "after-name") return placeOf(state) === TAG;
  if (!inner || (at === "value" && !quote)) return false;
  if (inner.language === "url") return inner.part !== "value" && inner.form !== "refresh";
  if (inner.language === "page") return false;
  return inner.mode === "code" && (isLayout || inner.language === "style");
}
