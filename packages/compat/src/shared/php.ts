import { isPlainObject, type Key, ownProperties, type Scope } from "@infill/core";

/** Prints as PHP does: `true` is 1 and `false` is nothing. */
export function printPhp(value: unknown, scope: Scope): string {
  if (typeof value === "boolean") return value ? "1" : "";
  return scope.print(value);
}

/** Whether PHP would hold a value in an array. */
export function isPhpArray(value: unknown): value is object {
  return Array.isArray(value) || value instanceof Map || isPlainObject(value);
}

/** Reads a key as PHP does: text has none, and a list has no `length`. */
export function readPhp(container: unknown, key: Key): unknown {
  if (typeof container !== "object" || container === null) return undefined;
  return Array.isArray(container) && key === "length" ? undefined : ownProperties(container, key);
}

/** Whether a value is an array without entries. */
export function isEmptyArray(value: unknown, scope: Scope): boolean {
  if (Array.isArray(value)) return !value.length;
  if (value instanceof Map) return !value.size;
  if (!isPlainObject(value)) return false;
  const { length } = Object.keys(value);
  scope.charge(length);
  return !length;
}

/** Trims ASCII white space only, so that a no-break space stays. */
export function trimPhp(text: string): string {
  const isBlank = (at: number): boolean => " \t\n\r\0\v".includes(text.charAt(at));
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  return text.slice(start, end);
}
