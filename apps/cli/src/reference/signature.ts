// The notation of the reference in the docs.
import type { Description, Parameter, Result } from "@infill/core";

const RESULTS = new Map([
  ["input", "the same type"],
  ["some-item", "item or missing"],
  ["at-path", "value at the path"],
]);

/** As in `text | truncate(length: integer, ending?: text)`. */
export function callOf(
  kind: "filter" | "transformer",
  name: string,
  { input = ["any"], items, args }: Description,
): string {
  // Arguments that are not described may still be taken.
  const list = args?.map(parameterOf).join(", ") ?? "…";
  if (kind === "transformer") return `${name}(${list})`;
  const taken = input.join(" or ") + (items ? ` of ${items.join(" or ")}` : "");
  return `${taken} | ${name}${list && `(${list})`}`;
}

export function parameterOf({ name, takes, optional, rest, oneOf }: Parameter): string {
  const values = oneOf?.map((value) => JSON.stringify(value));
  const kinds = values ? [...values, ...takes.filter((kind) => kind === "object")] : takes;
  return `${rest ? "..." : ""}${name}${optional && !rest ? "?" : ""}: ${kinds.join(" or ")}`;
}

export function resultOf(result: Result, args: readonly Parameter[] = []): string {
  if (typeof result === "string") return RESULTS.get(result) ?? result;
  if ("either" in result) return result.either.map((it) => resultOf(it, args)).join(" or ");
  if ("list" in result) return `list of ${resultOf(result.list, args)}`;
  if ("object" in result) return `{ ${Object.keys(result.object).join(", ")} }`;
  const source = (result.argument !== "each" && args[result.argument]?.name) || "an argument";
  return result.item ? `item of ${source}` : source;
}
