import { InfillError, isPlainObject, type Scope } from "@infill/core";
import { isObject, ownMember, requireDepth, setOwn } from "../shared/javascript.js";

// The caller's objects are never changed: whatever is merged into or assigned to is copied first.

const STEPS_PER_KEY = 5;

/** Lays `context` over `target`, which is the render's own. `undefined` overrides nothing. */
export function merge(target: object, context: object, scope: Scope, depth = 1): void {
  requireDepth(depth, "A context", scope);
  for (const [key, value] of Object.entries(context)) {
    const old = ownMember(target, key);
    if (value === undefined || value === old) continue;
    const areAlike = Array.isArray(old) ? Array.isArray(value) : [old, value].every(isPlainObject);
    const merged = areAlike ? copy(old as object, scope) : value;
    if (areAlike) merge(merged, value, scope, depth + 1);
    setOwn(target, key, merged);
  }
}

/** Sets a path in the render's own data, and makes the objects that it lacks. */
export function assign(keys: readonly string[], value: unknown, scope: Scope): void {
  let owner = scope.data as object;
  keys.forEach((key, i) => {
    if (Array.isArray(owner) && !(/^\d+$/.test(key) && Number(key) <= owner.length)) {
      throw new InfillError("plugin", "In a list, only an item or the next one can be assigned to");
    }
    const next = i === keys.length - 1 ? value : copy(containerAt(owner, key), scope);
    setOwn(owner, key, next);
    owner = next as object;
  });
}

function containerAt(owner: object, key: string): object {
  const found = ownMember(owner, key) ?? {};
  if (isObject(found) && (Array.isArray(found) || isPlainObject(found))) return found;
  throw new InfillError("plugin", "Only plain objects and lists can be assigned to");
}

function copy(container: object, scope: Scope): object {
  const isList = Array.isArray(container);
  scope.charge(STEPS_PER_KEY * (1 + (isList ? container : Object.keys(container)).length));
  return isList ? [...container] : { ...container };
}
