import { createChecker, type Schema } from "@infill/check";
import { InfillError, isPlainObject } from "@infill/core";
import type { Session } from "../fill/session.js";
import { readPath } from "../input/data/load.js";
import { parseData } from "../input/formats/choose.js";
import { warn } from "../system/host.js";
import { badData } from "../system/problem.js";
import { printable } from "../system/report.js";

/** A schema for all of a template's data has one of these, and a file of data hardly ever does. */
const TELLING = [
  "$schema",
  "$ref",
  "properties",
  "patternProperties",
  "additionalProperties",
  "allOf",
  "anyOf",
  "oneOf",
];

/** The schema of --schema. Sample data in its place would be a schema that lets everything pass. */
export async function loadSchema({
  call,
  host,
  reader,
  engine,
}: Session): Promise<Schema | undefined> {
  const { schema: path } = call.flags;
  if (!path) return undefined;
  const source = await reader.source(path);
  const { data } = await parseData(source);
  if (!isSchema(data)) {
    throw badData(
      'This is no JSON Schema: it has no "properties", "$ref" or "type": "object"',
      source.name,
    ).with({
      advice: "Give sample data with -d. To start a schema, run infill vars --schema.",
    });
  }
  try {
    createChecker(engine, { schema: data });
  } catch (error) {
    throw error instanceof InfillError ? badData(error.reason, source.name) : error;
  }
  for (const reference of unfoundIn(data)) {
    const message = `${source.name} refers to ${printable(reference)}, which is not in it, so that part of the data is not checked`;
    warn(host, message, 'Put that schema under "$defs" in this file.');
  }
  return data;
}

function isSchema(data: unknown): data is object {
  if (!isPlainObject(data)) return false;
  const isContainer = [data.type].flat().some((type) => type === "object" || type === "array");
  return isContainer || TELLING.some((keyword) => Object.hasOwn(data, keyword));
}

/** The texts under a keyword, at any depth. */
function* textsOf(keyword: string, value: unknown): Generator<string> {
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    if (key === keyword && typeof inner === "string") yield inner;
    else yield* textsOf(keyword, inner);
  }
}

function unfoundIn(schema: object): string[] {
  const ids = new Set(["", ...textsOf("$id", schema)]);
  const isFound = (reference: string): boolean => {
    const [file = "", pointer = ""] = reference.split("#");
    // An anchor, or a pointer that starts from an `$id` or is percent-encoded, is left to the checker.
    if (file || !pointer.startsWith("/") || pointer.includes("%")) return ids.has(file);
    const keys = pointer.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    return readPath(schema, keys.slice(1)) !== undefined;
  };
  return [...new Set(textsOf("$ref", schema))].filter((reference) => !isFound(reference));
}
