// The core turns whatever a plugin throws into an InfillError. The originals let the errors of
// their users' callbacks through, and those users catch them by class, so these two carry them out.

class HostFailure extends Error {}

/** Runs a user's callback inside a render that `rethrowing` has started. */
export function callHost<Result>(callback: () => Result): Result {
  try {
    return callback();
  } catch (cause) {
    throw new HostFailure("A callback failed", { cause });
  }
}

/** Runs a render, and throws what a `callHost` in it threw as it was thrown. */
export function rethrowing<Result>(render: () => Result): Result {
  try {
    return render();
  } catch (error) {
    for (let link = error; link instanceof Error; link = link.cause) {
      if (link instanceof HostFailure) throw link.cause;
    }
    throw error;
  }
}
