// The three forms of a template's result: its text, its one value, and its parts.
import type { Markup } from "../model/markup.js";
import type { Adopt } from "../model/scope.js";
import { whenReady } from "../values/promises.js";
import { withoutMarkup } from "./call-plugin.js";
import { fill } from "./loop.js";
import { PartsOutput, TextOutput } from "./output.js";
import { escaped } from "./print.js";
import type { Body, Slot } from "./program.js";
import type { RenderScope } from "./scope.js";
import { resolve, writeToken } from "./token.js";

/** Nested text becomes a value, so it is escaped and counted when that is printed. */
export function textOf(
  body: Body,
  scope: RenderScope,
  known?: readonly unknown[],
): string | Promise<string> {
  const output = new TextOutput(!scope.depth);
  const wait = fill(body, scope, output, known);
  return wait ? wait.then(finish.bind(null, output, scope)) : finish(output, scope);
}

export function finish({ result }: TextOutput, scope: RenderScope): string {
  if (!scope.depth) scope.emit(result.length);
  return result;
}

export function textOfToken(slot: Slot, scope: RenderScope): string | Promise<string> {
  const output = new TextOutput(!scope.depth);
  return whenReady(writeToken(slot, scope, output), () => {
    scope.emit(output.result.length);
    return output.result;
  });
}

export function textAndValuesOf(body: Body, scope: RenderScope): unknown[] | Promise<unknown[]> {
  const output = new PartsOutput(!scope.depth);
  return whenReady(fill(body, scope, output), () => output.result);
}

export function soleValueOf(body: Body, scope: RenderScope, adopt?: Adopt): unknown {
  const slot = body.slots[0];
  if (!slot || body.slots.length > 1 || body.head || slot.after || slot.block) {
    return textOf(body, scope);
  }
  const value = resolve(slot, scope);
  return scope.run.isAsync
    ? whenReady(value, handOver.bind(null, slot, scope, adopt))
    : handOver(slot, scope, adopt, value);
}

/** If the value is text, it still counts as output. */
function handOver(
  slot: Slot,
  scope: RenderScope,
  adopt: Adopt | undefined,
  found: unknown,
): unknown {
  scope.slot = slot;
  let value: unknown = slot.token.raw;
  if (found !== undefined) {
    value = adopt ? adopt(found, escapeText.bind(null, slot, scope)) : withoutMarkup(found, scope);
  }
  if (typeof value === "string" && !scope.depth) scope.emit(value.length);
  return value;
}

function escapeText(slot: Slot, scope: RenderScope, text: string | Markup): string {
  return escaped(scope.print(text), text, slot, scope);
}
