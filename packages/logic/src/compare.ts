import { InfillError, isEqual, isLess, Markup, type Scope } from "@infill/core";

/** A search may compare most of what it looks for at every place. */
const COMPARED_PER_STEP = 1024;
const CHARACTERS_PER_STEP = 8;

function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Missing equals `null`, and neither equals anything else. */
export function equals(a: unknown, b: unknown, scope: Scope): boolean {
  if (isAbsent(a) || isAbsent(b)) return isAbsent(a) && isAbsent(b);
  if (typeof a === "string") scope.charge(a.length / CHARACTERS_PER_STEP);
  return isEqual(Markup.is(a) ? a.plain : a, Markup.is(b) ? b.plain : b, scope);
}

export function isBelow(a: unknown, b: unknown, scope: Scope): boolean {
  return !isAbsent(a) && !isAbsent(b) && isLess(a, b, scope);
}

export function isAtMost(a: unknown, b: unknown, scope: Scope): boolean {
  return !isAbsent(a) && !isAbsent(b) && !isLess(b, a, scope);
}

export function isIn(item: unknown, whole: unknown, scope: Scope): boolean {
  if (isAbsent(whole)) return false;
  if (Array.isArray(whole) || whole instanceof Set) {
    for (const other of whole) {
      scope.charge(1);
      if (equals(item, other, scope)) return true;
    }
    return false;
  }
  if (typeof whole !== "string") {
    const hint = typeof whole === "object" ? ": for an object's keys, add | keys" : "";
    throw new InfillError("plugin", `Expected a list or a text after "in"${hint}`);
  }
  if (isAbsent(item)) return false;
  const text = scope.print(item);
  scope.charge((text.length * whole.length) / COMPARED_PER_STEP);
  return whole.includes(text);
}
