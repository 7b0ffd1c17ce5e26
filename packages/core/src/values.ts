/** Whether a choice takes a value as yes: all but missing, `null`, `false`, `0`, `""` and `[]`. */
export function isYes(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** Whether a value is an object literal or has no prototype, as opposed to being an instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Asks for the type first, since `instanceof` is slow to say no to a string. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === "object" && value instanceof Promise;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as PromiseLike<unknown>)?.then === "function";
}

/** Marks a promise as handled: the render reports its first failure, and may never await the rest. */
export function quiet<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

/** Goes on at once with a value that is there, and later with one that is promised. */
export function whenReady<Result>(
  value: unknown,
  next: (ready: unknown) => Result,
): Result | Promise<Result> {
  return isPromise(value) ? value.then(next) : next(value);
}
