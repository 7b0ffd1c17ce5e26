import { InfillError } from "@infill/core";

/** Parses JSON text. The error gives the place if it is known, but quotes none of the text. */
export function parseJson(text: string, what: string): unknown {
  const json = text.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(json);
  } catch (error) {
    const offset = / JSON at position (\d+)/.exec((error as Error).message)?.[1];
    const lines = json.slice(0, Number(offset)).split("\n");
    const place = offset && ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    throw new InfillError("syntax", `${what} is not valid JSON${place ?? ""}`);
  }
}
