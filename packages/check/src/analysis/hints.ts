// What an unknown name may have been meant to be.
import { suggest } from "@infill/core";
import { charge } from "../budget.js";
import type { Context } from "./context.js";

/** Looking for a similar name is slow, and after this many no longer helps. */
const MAX_HINTS = 50;

/** An include or a loop meets one slip many times, and gets the same answer each time. */
export function nearest(
  { hints }: Context,
  name: string,
  names: readonly unknown[],
): string | undefined {
  charge(names.length * 2);
  const key = `${name} ${names}`;
  if (!hints.has(key) && hints.size < MAX_HINTS) hints.set(key, suggest(name, names));
  return hints.get(key);
}

/** Whether two names differ by letter case, or by one letter or a swap of two. */
export function isSlip(first: string, second: string): boolean {
  charge(2);
  if (Math.abs(first.length - second.length) > 1) return false;
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const goOn = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return goOn(1, 0) || goOn(0, 1) || goOn(1, 1) || (isSwap && goOn(2, 2));
}
