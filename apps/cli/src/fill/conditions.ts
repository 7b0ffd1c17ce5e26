import { type Data, readPath } from "../input/data/load.js";
import { warn } from "../system/host.js";
import type { Session } from "./session.js";

const MEANT_AS_NO = /^\s*(false|no|off|0)\s*$/i;

/**
 * Gives a function that warns, once for each path, of a condition on text such as `DEBUG=false`.
 * It is no error, since the text may be meant as text: `NO` is also Norway.
 */
export function conditionWatcher({ usage, host }: Session): (data: Data) => void {
  const unwarned = new Map(usage.conditions);
  return (data) => {
    for (const [path, keys] of unwarned) {
      const value = readPath(data.values, keys);
      if (typeof value !== "string" || !MEANT_AS_NO.test(value) || !data.isUntyped(keys)) continue;
      unwarned.delete(path);
      warn(
        host,
        `${path} is text, and a condition takes even "false", "no" and "0" as yes`,
        `Write ${path} | boolean, or ${path} | eq("") | not to ask whether it is filled in.`,
      );
    }
  };
}
