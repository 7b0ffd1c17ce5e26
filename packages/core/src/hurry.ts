import { OpenFrame } from "./context.js";
import { fillText } from "./fill.js";
import { ownProperties } from "./lookup.js";
import type { RenderOptions } from "./options.js";
import type { Program, Slot } from "./program.js";
import type { Key } from "./tree.js";

const { hasOwnProperty: isOwn } = Object.prototype;

/**
 * Renders without a frame for as long as tokens are plain paths to text or numbers, which is most
 * often to the end. At anything else, a limit included, `fillText` takes over.
 */
export function hurry(program: Program, data: unknown, options: RenderOptions | undefined): string {
  const { config, slots } = program;
  const { steps, output } = config.limits;
  let text = program.head;
  let spent = 0;
  let done = 0;
  if (config.lookup === ownProperties && !config.escape && !config.print && !options?.opaque) {
    for (; done < slots.length; done++) {
      const { keys, weight, after } = slots[done] as Slot;
      const piece = keys && textAt(data, keys);
      if (piece === undefined) break;
      if (spent + weight > steps || text.length + piece.length + after.length > output) break;
      spent += weight;
      text = text + piece + after;
    }
    if (done === slots.length && text.length <= output) return text;
  }
  const frame = OpenFrame.start(config, data, options, false);
  frame.charge(spent);
  return fillText(program, frame, undefined, done, text);
}

function textAt(data: unknown, keys: readonly Key[]): string | undefined {
  let value = data;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as Key;
    if (typeof value !== "object" || value === null || !isOwn.call(value, key)) return undefined;
    value = (value as Record<Key, unknown>)[key];
  }
  return typeof value === "string" ? value : typeof value === "number" ? `${value}` : undefined;
}
