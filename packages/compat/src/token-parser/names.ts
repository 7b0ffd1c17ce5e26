import type { Scope } from "@infill/core";

export const KEYWORDS: ReadonlyMap<string, unknown> = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** The keys of a name. One that was put together from values may have dots in it. */
export function keysOf(name: unknown, scope: Scope): string[] {
  scope.charge((name as string).length);
  return (name as string).split(".");
}

export function follow(start: unknown, keys: readonly string[], scope: Scope): unknown {
  return keys.reduce((value, key) => scope.read(value, key), start);
}

/** What a name that was put together stands for: a keyword, a number or a path, but never code. */
export function valueNamed(name: string, scope: Scope): unknown {
  const keys = keysOf(name, scope);
  if (KEYWORDS.has(name)) return KEYWORDS.get(name);
  return NUMBER.test(name) ? Number(name) : follow(scope.data, keys, scope);
}
