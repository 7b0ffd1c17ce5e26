import { isPlainObject, type Key, ownProperties } from "@infill/core";
import type { Call } from "../../args/call.js";
import { badData } from "../../system/problem.js";
import type { Reader } from "../files/reader.js";
import { parseData } from "../formats/choose.js";
import { merge } from "./merge.js";
import { assign, parseAssignment } from "./set.js";

/** What one render is given. */
export interface Data {
  readonly values: unknown;
  /** Whether the value at a path comes from a source that knows only text, such as --set. */
  isUntyped(path: readonly Key[]): boolean;
}

/** The data of --data, --set and --env, in the order of the command line. */
export async function loadData({ words }: Call, reader: Reader): Promise<Data> {
  const layers: { data: unknown; isText: boolean }[] = [];
  let values: unknown = {};
  for (const { flag, value } of words) {
    if (flag === "set") {
      const { path, value: text } = parseAssignment(value);
      values = assign(values, path, text);
      layers.push({ data: assign({}, path.map(String), text), isText: true });
    } else if (flag === "env") {
      const data = { ...reader.host.env };
      values = merge(values, data, "--env");
      layers.push({ data, isText: true });
    } else if (flag === "data") {
      const source = await reader.source(value);
      const layer = await parseData(source);
      if (!isPlainObject(layer.data) && !Array.isArray(layer.data)) {
        throw badData("Expected keys and values, or a list", source.name, 1);
      }
      if (layers.length && Array.isArray(layer.data) !== Array.isArray(values)) {
        throw badData("A list cannot be merged with keys and values", source.name, 1);
      }
      values = merge(values, layer.data, source.name);
      layers.push(layer);
    }
  }
  const isUntyped = (path: readonly Key[]): boolean =>
    layers.findLast(({ data }) => readPath(data, path) !== undefined)?.isText ?? false;
  return { values, isUntyped };
}

export function readPath(data: unknown, path: readonly Key[]): unknown {
  let value = data;
  for (const key of path) {
    if (value === undefined || value === null) return undefined;
    value = ownProperties(value, key);
  }
  return value;
}
