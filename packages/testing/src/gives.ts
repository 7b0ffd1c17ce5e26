// Holds a result against what a description says is given.
import { type Description, itemsOf, Markup, type Result, type Scope } from "@infill/core";
import { isOfKind } from "./kinds.js";

/** One call of a filter, or without `input` of a transformer. */
export interface Call {
  readonly input?: unknown;
  readonly args: readonly unknown[];
}

export function isAsPromised(
  value: unknown,
  description: Description,
  call: Call,
  scope: Scope,
): boolean {
  const { input, args } = call;
  const items = itemsIn(input);

  function fits(value: unknown, result: Result): boolean {
    if (result === "missing") return value === undefined;
    if (result === "input") return typeOf(value) === typeOf(input);
    if (result === "some-item" && !items.length) return value === undefined;
    if (result === "item" || result === "some-item") {
      return typeof input === "string" ? typeof value === "string" : items.includes(value);
    }
    if (result === "at-path") return atPath().some((found) => (found ?? null) === (value ?? null));
    if (result === "string" && Markup.is(value)) return true;
    if (typeof result === "string") return isOfKind(value, result);
    if ("either" in result) return result.either.some((option) => fits(value, option));
    if ("argument" in result) {
      const sources = result.argument === "each" ? args : [args[result.argument]];
      const candidates = result.item ? sources.flatMap(itemsOrGap) : sources;
      return candidates.some((candidate) => typeOf(candidate) === typeOf(value));
    }
    if ("list" in result) {
      if (!Array.isArray(value) || (result.filled && items.length && !value.length)) return false;
      return value.every((item) => fits(item, result.list));
    }
    const members = Object.entries(result.object);
    return (
      isOfKind(value, "object") &&
      members.every(([key, member]) => fits(scope.read(value, key), member))
    );
  }

  function atPath(): unknown[] {
    const path = String(args[description.args?.findIndex(({ isPath }) => isPath) ?? 0]);
    const keys = path.match(/[^.[\]"']+/g) ?? [];
    return items.map((item) => keys.reduce((owner, key) => scope.read(owner, key), item));
  }

  return description.gives === undefined || fits(value, description.gives);
}

function itemsIn(value: unknown): readonly unknown[] {
  return typeof value === "string" ? [...value] : (itemsOf(value)?.values ?? []);
}

/** The item of an empty list is missing. */
function itemsOrGap(value: unknown): readonly unknown[] {
  const items = itemsIn(value);
  return items.length ? items : [undefined];
}

function typeOf(value: unknown): string {
  return value === null ? "null" : isOfKind(value, "list") ? "list" : typeof value;
}
