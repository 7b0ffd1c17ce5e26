// Work that waits only if a plugin does.

export type Pending<Value> = Value | Promise<Value>;

/** Goes on with the result of `work`, waiting only if it must, and rewords its errors. */
export function settle<Value, Result>(
  work: () => Pending<Value>,
  next: (value: Value) => Pending<Result>,
  reword: (error: unknown) => unknown,
): Pending<Result> {
  try {
    const value = work();
    if (!(value instanceof Promise)) return next(value);
    return value.then(next).catch((error) => Promise.reject(reword(error)));
  } catch (error) {
    throw reword(error);
  }
}

/** The results of `count` tasks, each begun when the one before it is done. */
export function inTurn<Value>(
  count: number,
  task: (index: number) => Pending<Value>,
  done: Value[] = [],
): Pending<Value[]> {
  while (done.length < count) {
    const value = task(done.length);
    if (value instanceof Promise) {
      return value.then((ready) => {
        done.push(ready);
        return inTurn(count, task, done);
      });
    }
    done.push(value);
  }
  return done;
}
