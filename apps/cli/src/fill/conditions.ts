import type { Key } from "@infill/core";
import { type Data, readPath } from "../input/data/load.js";
import { Doubt } from "../input/formats/doubt.js";
import { warn } from "../system/host.js";
import { EACH_ITEM, type Usage } from "./engine/usage.js";
import type { Session } from "./session.js";

const MEANT_AS_NO = /^\s*(false|no|off|0)\s*$/i;

/** Names may stand for each other in a circle, so they are followed only this far. */
const MOST_ALIASES = 3;
/** How many lists are looked at of those that go by one name, which bounds the work. */
const MOST_SOURCES = 6;

/**
 * Gives a function that warns, once for each path, of a value that its use shows to be doubtful:
 * a condition on text such as `DEBUG=false`, or YAML's `1.10` where it is printed. Neither is an
 * error, since it may be meant: `NO` is also Norway.
 */
export function conditionWatcher({ usage, host }: Session): (data: Data) => void {
  const tested = new Map(usage.conditions);
  const printed = new Map(usage.printed);
  return (data) => {
    for (const [path, keys] of tested) {
      if (!placesOf(keys, data, usage).some((place) => isMeantAsNo(place, data))) continue;
      tested.delete(path);
      warn(
        host,
        `${path} is text, and a condition takes even "false", "no" and "0" as yes`,
        `Write ${path} | boolean, or ${path} | eq("") | not to ask whether it is filled in.`,
      );
    }
    if (!data.doubtsAt) return;
    for (const [path, keys] of printed) {
      const doubts = placesOf(keys, data, usage).map((place) => doubtAt(place, data));
      const doubt = doubts.find((it) => it?.kind === "respelt");
      if (!doubt) continue;
      printed.delete(path);
      warn(
        host,
        `${path} is printed otherwise than ${doubt.place()} writes it, since YAML does not read it as text`,
        "Put quotes around it there, or give the token a filter such as formatNumber.",
      );
    }
  };
}

function isMeantAsNo(path: readonly Key[], data: Data): boolean {
  const value = readPath(data.values, path);
  if (typeof value !== "string" || !MEANT_AS_NO.test(value)) return false;
  return data.isUntyped(path) || doubtAt(path, data)?.kind === "no";
}

function doubtAt(path: readonly Key[], data: Data): Doubt | undefined {
  const found = data.doubtsAt?.(path);
  return found instanceof Doubt ? found : undefined;
}

/** The paths in the data that a path in a template may mean: `item.paid` is that of every item. */
function placesOf(keys: readonly Key[], data: Data, usage: Usage, depth = 0): (readonly Key[])[] {
  const itemsAt = (path: readonly Key[]): Key[][] => {
    const value = readPath(data.values, path);
    const inner = typeof value === "object" && value ? Object.keys(value) : [];
    return inner.map((key) => [...path, key]);
  };
  if (keys.at(-1) === EACH_ITEM)
    return placesOf(keys.slice(0, -1), data, usage, depth).flatMap(itemsAt);
  const sources = depth < MOST_ALIASES ? usage.aliases.get(`${keys[0]}`) : undefined;
  if (!sources) return [keys];
  const named = [...sources.values()]
    .slice(0, MOST_SOURCES)
    .flatMap((source) => placesOf(source, data, usage, depth + 1))
    .flatMap((path) => [path, ...itemsAt(path)]);
  return [keys, ...named.map((path) => [...path, ...keys.slice(1)])];
}
