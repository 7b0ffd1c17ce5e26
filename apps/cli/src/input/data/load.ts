import { isPlainObject, type Key, ownProperties } from "@infill/core";
import type { Call } from "../../args/call.js";
import { badData } from "../../system/problem.js";
import type { Reader } from "../files/reader.js";
import { parseData } from "../formats/choose.js";
import { MAX_NESTING } from "../formats/tree.js";
import { warnOfWindowsPaths } from "../formats/windows-paths.js";
import { merge } from "./merge.js";
import { assign, parseAssignment } from "./set.js";

/** What one render is given. */
export interface Data {
  readonly values: unknown;
  /** Whether the value at a path comes from a source that knows only text, such as --set. */
  isUntyped(path: readonly Key[]): boolean;
  /** For a group of rows: whether one of them has this untyped text in a column. */
  readonly hasCell?: (column: readonly Key[], text: string) => boolean;
  /** The value at a path, with a `Doubt` for each part that its author may have meant otherwise. */
  readonly doubtsAt?: ((path: readonly Key[]) => unknown) | undefined;
}

/** The data of --data, --set and --env, in the order of the command line. Templates read `wanted`. */
export async function loadData(
  { words }: Call,
  reader: Reader,
  wanted: ReadonlySet<string>,
): Promise<Data> {
  const layers: { data: unknown; isText: boolean; doubts?: unknown }[] = [];
  let values: unknown = {};

  function set(path: (string | number)[], text: string): void {
    values = assign(values, path, text);
    layers.push({ data: assign({}, path.map(String), text), isText: true });
  }

  /** A variable called `db.host` is also set at that path, if a template looks there. */
  function setDotted(variables: object): void {
    for (const [name, text] of Object.entries(variables)) {
      const path = name.split(".");
      if (path.length > 1 && wanted.has(path[0] as string) && isFree(values, path)) set(path, text);
    }
  }

  for (const { flag, value } of words) {
    if (flag === "set") {
      const { path, value: text } = parseAssignment(value);
      set(path, text);
    } else if (flag === "env") {
      const data = { ...reader.host.env };
      values = merge(values, data, "--env");
      layers.push({ data, isText: true });
      setDotted(data);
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
      if (layer.isText) setDotted(layer.data);
      warnOfWindowsPaths(source, reader.host);
    }
  }
  const layerOf = (path: readonly Key[]) =>
    layers.findLast(({ data }) => readPath(data, path) !== undefined);
  return {
    values,
    isUntyped: (path) => layerOf(path)?.isText ?? false,
    doubtsAt: layers.some(({ doubts }) => doubts)
      ? (path) => readPath(layerOf(path)?.doubts, path)
      : undefined,
  };
}

/** Whether setting a path would replace nothing on the way, and leave no gap in a list. */
function isFree(values: unknown, path: readonly string[]): boolean {
  if (path.length > MAX_NESTING) return false;
  return path.every((key, index) => {
    const container = readPath(values, path.slice(0, index)) ?? {};
    if (Array.isArray(container)) return /^\d+$/.test(key) && Number(key) <= container.length;
    return key !== "" && isPlainObject(container);
  });
}

export function readPath(data: unknown, path: readonly Key[]): unknown {
  let value = data;
  for (const key of path) {
    if (value === undefined || value === null) return undefined;
    value = ownProperties(value, key);
  }
  return value;
}
