import type { Engine } from "../model/engine.js";
import type { RenderOptions } from "../model/options.js";
import type { Key } from "../model/tree.js";
import { ownProperties } from "../values/lookup.js";
import { fillFrom } from "./loop.js";
import { TextOutput } from "./output.js";
import { arrive } from "./path.js";
import type { Body, Slot } from "./program.js";
import { finish, textOf } from "./result.js";
import { RenderScope } from "./scope.js";
import { orMissing } from "./token.js";

/**
 * A sync render that does without a scope for as long as tokens are paths to text or numbers,
 * which is most often to the end. At anything else, a limit included, the loop takes over.
 */
export function renderSync(
  body: Body,
  engine: Engine,
  data: unknown,
  options: RenderOptions | undefined,
): string {
  const { settings } = engine;
  const { steps, output: room } = settings.limits;
  const { head, slots } = body;
  const isPlain = settings.lookup === ownProperties && !settings.escape && !settings.print;
  if (!isPlain || options?.opaque || head.length > room) {
    return textOf(body, RenderScope.start(engine, data, options, false)) as string;
  }

  let text = head;
  let spent = 0;
  for (let done = 0; done < slots.length; done++) {
    const slot = slots[done] as Slot;
    if (!slot.path || slot.token.escape || spent + slot.weight > steps) {
      return takeOver(done, slots, text, resume(engine, data, options, spent));
    }
    spent += slot.weight;
    const { keys } = slot.path;
    let value = data;
    let index = 0;
    for (; index < keys.length && value !== null && value !== undefined; index++) {
      const next = ownProperties(value, keys[index] as Key);
      if (next === undefined) break;
      value = next;
    }
    const piece = typeof value === "number" ? `${value}` : value;
    const isText = index === keys.length && typeof piece === "string";
    if (isText && text.length + piece.length + slot.after.length <= room) {
      text = text + piece + slot.after;
      continue;
    }
    // The loop goes on from the value that was reached, so that no getter runs twice.
    const scope = resume(engine, data, options, spent);
    const output = new TextOutput(true, text);
    scope.slot = slot;
    const found = arrive(value, keys, index, scope, "path");
    output.value(
      found === undefined ? orMissing(slot, scope.forToken(slot), found) : found,
      slot,
      scope,
    );
    output.text(slot.after, scope);
    return takeOver(done + 1, slots, output.result, scope);
  }
  return text;
}

function resume(
  engine: Engine,
  data: unknown,
  options: RenderOptions | undefined,
  spent: number,
): RenderScope {
  const scope = RenderScope.start(engine, data, options, false);
  scope.charge(spent);
  return scope;
}

function takeOver(from: number, slots: readonly Slot[], text: string, scope: RenderScope): string {
  const output = new TextOutput(true, text);
  fillFrom(from, slots, scope, output);
  return finish(output, scope);
}
