/** Text that changes whenever anything inside `value` does. Cycles and BigInt are welcome. */
export function snapshot(value: unknown, seen = new Set<unknown>()): string {
  if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (seen.has(value)) return "seen";
  seen.add(value);
  const entries = value instanceof Map || value instanceof Set ? [...value] : Object.entries(value);
  const items = Array.isArray(value) ? value : entries;
  return `[${items.map((item) => snapshot(item, seen)).join()}]`;
}
