// What building the result costs, in the engine's steps.

/** An array or an object, apart from its members. */
export const CONTAINER_STEPS = 8;

/** A promise and the closures that wait for it. */
export const WAIT_STEPS = 100;

/** Adding a key by its name is several times as slow as adding an element. */
const KEY_STEPS = 4;

// V8 keeps whole-number keys in a table, so `{ 1000: x }` takes a thousand slots. It starts one
// only for a key below the first number, and minds the gaps from the second on.
const TABLE_START = 1024;
const TABLE_END = 5000;

/** The cost of an object that is given these keys. */
export function objectSteps(keys: readonly string[], stepsPerKey = KEY_STEPS): number {
  let smallest = Infinity;
  let largest = 0;
  for (const key of keys) {
    const index = key.charAt(0) <= "9" ? Number(key) : -1;
    if (!(index >= 0)) continue;
    smallest = Math.min(smallest, index);
    largest = Math.max(largest, index);
  }
  const slots = smallest < TABLE_START ? Math.min(largest, TABLE_END) : 0;
  return CONTAINER_STEPS + keys.length * stepsPerKey + slots;
}
