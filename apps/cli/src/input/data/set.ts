import { isPlainObject } from "@infill/core";
import { wrongCall } from "../../system/problem.js";
import { MAX_NESTING, TOO_DEEP } from "../formats/tree.js";

/** A step of a path. A number is an index that was written in brackets. */
type Step = string | number;

const STEP = /\[(\d+)\]|\["([^"]*)"\]|\['([^']*)'\]|(?:^|\.)([^.[\]=]+)/y;

/** Reads the value of --set: `a.b=text`, `items[0].name=text` or `$["Order No."]=text`. */
export function parseAssignment(written: string): { path: Step[]; value: string } {
  const path: Step[] = [];
  let at = /^\$[.[]/.test(written) ? 1 : 0;
  while (written[at] !== "=" || !path.length) {
    STEP.lastIndex = at;
    const [match, index, double, single, name] = STEP.exec(written) ?? [];
    if (!match) throw wrongCall("--set takes KEY=VALUE, as in --set db.port=5432");
    path.push(index ? Number(index) : (double ?? single ?? name ?? ""));
    at += match.length;
  }
  if (path.length > MAX_NESTING) throw wrongCall(`--set: ${TOO_DEEP}`);
  return { path, value: written.slice(at + 1) };
}

/** A copy of `container` with the value at the path. Keys such as `__proto__` are ordinary keys. */
export function assign(container: unknown, [step, ...rest]: Step[], value: string): unknown {
  if (step === undefined) return value;
  const isList = Array.isArray(container) ? /^\d+$/.test(`${step}`) : typeof step === "number";
  if (!isList || isPlainObject(container)) {
    const object = isPlainObject(container) ? container : {};
    const old = Object.hasOwn(object, step) ? object[step] : undefined;
    return { ...object, [step]: assign(old, rest, value) };
  }
  const list = Array.isArray(container) ? [...container] : [];
  const index = Number(step);
  if (index > list.length) throw wrongCall(`--set: item ${step} would leave a gap in its list`);
  list[index] = assign(list[index], rest, value);
  return list;
}
