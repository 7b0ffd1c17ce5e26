import type { Context, Key } from "@infill/core";
import { isPhpArray, readPhp } from "../shared/php.js";
import { entriesOf } from "../shared/table.js";

const PATH = /^[^[\]]+\[/;
const STEP = /\[([^[\]]*)\]/y;
const STEPS_PER_KEY = 3;

/** Lower-cases ASCII letters and no others. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The value under a key, or else at a path such as `a[b][1]`. Each `[]` is the next index. */
export function find(name: string, context: Context): unknown {
  context.charge(name.length);
  const flat = context.read(context.data, foldCase(name));
  const head = PATH.exec(name)?.[0].slice(0, -1);
  if (flat !== undefined || !head) return flat;

  let value = context.read(context.data, foldCase(head));
  let index = 0;
  for (let at = head.length; at < name.length && value !== undefined; ) {
    STEP.lastIndex = at;
    const step = STEP.exec(name);
    if (!step) return undefined;
    at += step[0].length;
    value = readAnyCase(value, step[1] || index++, context);
  }
  return value;
}

function readAnyCase(container: unknown, key: Key, context: Context): unknown {
  const exact = readPhp(container, key);
  if (exact !== undefined || !isPhpArray(container) || Array.isArray(container)) return exact;
  const spelling = spellingsOf(container, context).get(foldCase(String(key)));
  return spelling === undefined ? undefined : readPhp(container, spelling);
}

/** A container's keys by their lower-case form, listed once in a render. */
function spellingsOf(container: object, context: Context): Map<string, string> {
  let spellings = context.state.get(container) as Map<string, string> | undefined;
  if (!spellings) {
    const entries = entriesOf(container, "A value");
    context.charge(entries.length * STEPS_PER_KEY);
    spellings = new Map(entries.map(([key]) => [foldCase(key), key]));
    context.state.set(container, spellings);
  }
  return spellings;
}
