import { InfillError } from "@infill/core";

/** Parses JSON text. The error gives the place if it is known, but quotes none of the text. */
export function parseJson(text: string, what: string): unknown {
  const json = text.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(json);
  } catch (error) {
    if (!json.trim()) throw new InfillError("syntax", `${what} is empty`);
    const offset = offsetOf((error as Error).message, json);
    const place = offset === undefined ? "" : ` at ${placeOf(json, offset)}`;
    throw new InfillError("syntax", `${what} is not valid JSON${place}`);
  }
}

function offsetOf(message: string, json: string): number | undefined {
  if (message.startsWith("Unexpected end")) return json.length;
  if (!message.startsWith("Unexpected token")) {
    const [, position] = / JSON at position (\d+)/.exec(message) ?? [];
    return position ? Number(position) : undefined;
  }
  // For this one V8 gives no position, so it is the end of the shortest start that fails alike.
  let [good, bad] = [0, json.length];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (hasUnexpectedToken(json.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

function hasUnexpectedToken(json: string): boolean {
  try {
    JSON.parse(json);
    return false;
  } catch (error) {
    return (error as Error).message.startsWith("Unexpected token");
  }
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
