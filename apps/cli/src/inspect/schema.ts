import { createChecker, type Schema } from "@infill/check";
import { InfillError, isPlainObject } from "@infill/core";
import type { Session } from "../fill/session.js";
import { parseData } from "../input/formats/choose.js";
import { badData } from "../system/problem.js";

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
export async function loadSchema({ call, reader, engine }: Session): Promise<Schema | undefined> {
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
  return data;
}

function isSchema(data: unknown): data is object {
  if (!isPlainObject(data)) return false;
  const isContainer = [data.type].flat().some((type) => type === "object" || type === "array");
  return isContainer || TELLING.some((keyword) => Object.hasOwn(data, keyword));
}
