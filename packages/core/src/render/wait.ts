import { isPromise, quiet } from "../values/promises.js";
import { COST } from "./limits.js";
import type { RenderScope } from "./scope.js";

/** A native promise for `value`, if this render may wait. `blame` explains its rejection. */
export function wait(
  value: PromiseLike<unknown>,
  scope: RenderScope,
  blame: (cause: unknown) => unknown,
): Promise<unknown> {
  // If this throws, nobody else will see the promise reject.
  if (!scope.run.isAsync) {
    if (isPromise(value)) quiet(value);
    throw scope.error("async", "The value is a promise: use renderAsync");
  }
  const promise = quiet(Promise.resolve(value));
  scope.charge(COST.wait);
  return promise.then(
    (result) => {
      scope.signal?.throwIfAborted();
      return result;
    },
    (cause) => Promise.reject(blame(cause)),
  );
}

/** Does `job`, but ends as soon as the signal fires, whatever plugins do. */
export async function untilAborted<Result>(
  signal: AbortSignal | undefined,
  job: () => Promise<Result>,
): Promise<Result> {
  if (!signal) return job();
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort, { once: true });
    job()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}
