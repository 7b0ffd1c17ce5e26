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
export function whenReady<Value, Result>(
  value: Value | Promise<Value>,
  next: (ready: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return isPromise(value) ? value.then(next as (ready: unknown) => Result) : next(value);
}
