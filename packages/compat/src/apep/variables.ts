import { type Source, TextGenerator, toGenerator, toNode } from "./generator.js";
import type { Random, State } from "./machine.js";
import { chained, chunk, later, NOTHING } from "./nodes.js";

function reading<Value>(read: (state: State) => unknown): TextGenerator<Value> {
  return new TextGenerator(later((state) => chunk(read(state))));
}

function writing(write: (state: State) => void): TextGenerator {
  return new TextGenerator(
    later((state) => {
      write(state);
      return NOTHING;
    }),
  );
}

/** Yields a variable of this run, or `fallback` if it is not set. */
export function get<Value = string>(name: string, fallback?: Value): TextGenerator<Value> {
  const unset = fallback === undefined ? "" : fallback;
  return reading(({ variables }) =>
    variables.get(name) === undefined ? unset : variables.get(name),
  );
}

/** Changes a variable. */
export function modify<Value>(name: string, change: (value: Value) => unknown): TextGenerator {
  return writing(({ variables }) => variables.set(name, change(variables.get(name) as Value)));
}

/** Sets a variable. */
export function set(name: string, value: unknown): TextGenerator {
  return modify(name, () => value);
}

/** Unsets a variable. */
export function clear(name: string): TextGenerator {
  return set(name, undefined);
}

/** Yields the user data of this run. */
export const getUd: TextGenerator<unknown> = reading((state) => state.userData);

/** Changes the user data. */
export function modifyUd<Data>(change: (userData: Data) => unknown): TextGenerator {
  return writing((state) => {
    state.userData = change(state.userData as Data);
  });
}

/** Sets the user data. */
export function setUd(userData: unknown): TextGenerator {
  return modifyUd(() => userData);
}

/** Yields the random function of this run. */
export const getRandom: TextGenerator<Random> = reading((state) => state.random);

/** Yields the text of a generator as one chunk, and sets a variable to it. */
export function setFrom(name: string, source: Source): TextGenerator {
  return saving(name, toGenerator(source).join());
}

/** Like `setFrom`, but folds the chunks. */
export function setFromCombined<Sum, Chunk = string>(
  reduce: (sum: Sum, chunk: Chunk) => Sum,
  initial: Sum,
  name: string,
  source: Source,
): TextGenerator<Sum> {
  return saving(name, toGenerator<Chunk>(source).combine(reduce, initial));
}

/** Like `setFrom` the first time in a run. From then on it yields the variable. */
export function store(name: string, source: Source): TextGenerator {
  return unlessSet(name, setFrom(name, source));
}

/** Like `store`, but folds the chunks. */
export function storeCombined<Sum, Chunk = string>(
  reduce: (sum: Sum, chunk: Chunk) => Sum,
  initial: Sum,
  name: string,
  source: Source,
): TextGenerator<Sum> {
  return unlessSet(name, setFromCombined(reduce, initial, name, source));
}

function saving<Value>(name: string, source: TextGenerator<Value>): TextGenerator<Value> {
  return new TextGenerator(
    chained(toNode(source), (value, { variables }) => {
      variables.set(name, value);
      return chunk(value);
    }),
  );
}

function unlessSet<Value>(name: string, source: TextGenerator<Value>): TextGenerator<Value> {
  return new TextGenerator(
    later(({ variables }) => {
      const value = variables.get(name);
      return value === undefined || value === null ? toNode(source) : chunk(value);
    }),
  );
}
