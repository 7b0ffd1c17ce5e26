// An argument that is a path into each item, as in `map("title")`.
import { formatPath, type Key, parseExpression } from "@infill/core";
import type { Value } from "../flow/facts.js";
import { replaceString } from "../problems/fixes.js";
import { shorten } from "../problems/wording.js";
import { follow, namesIn } from "../types/member.js";
import { type Type, UNKNOWN } from "../types/shape.js";
import { type Context, PROBE } from "./context.js";
import { nearest } from "./hints.js";
import { blame, spellingIn } from "./path.js";

/** The keys of a path argument. Text that is no path, such as "First Name", is one key. */
export function keysIn(path: string | number): readonly Key[] {
  if (typeof path === "number") return [path];
  const parsed = parseExpression(path, { start: 0, end: 0 }, { depth: 1, report() {} });
  return parsed?.type === "path" ? parsed.keys : [path];
}

/** What the items of `list` have at a path. */
export function readItemPath(
  context: Context,
  list: Value,
  items: Type,
  path: string | number,
): Type {
  const keys = keysIn(path);
  let type = items;
  for (const [index, written] of keys.entries()) {
    if (written === PROBE) context.onProbe?.({ at: "member", of: type });
    const key = spellingIn(context, type, written);
    if (key === undefined) {
      const near = nearest(context, `${written}`, namesIn(type));
      const suggestion = near && (keys.length > 1 ? formatPath(keys.with(index, near)) : near);
      const params = {
        list: list.label,
        name: shorten(`${path}`),
        ...(suggestion && { suggestion }),
      };
      context.report(
        "unknown-name.item",
        params,
        suggestion ? replaceString(`${path}`, suggestion) : undefined,
      );
      return UNKNOWN;
    }
    type = follow(type, [key]);
  }
  return blame(type, "optional", shorten(`${list.label}[].${path}`));
}
