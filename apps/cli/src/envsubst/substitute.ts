import type { Variables } from "./variables.js";

const [DOLLAR, OPEN, CLOSE] = Buffer.from("${}");
const OUTPUT_SIZE = 2 ** 16;

/** For each byte: 2 if a name may start with it, 1 if a name may only go on with it. */
const NAME_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => {
  const char = String.fromCharCode(byte);
  return Number(/\w/.test(char)) + Number(/[A-Za-z_]/.test(char));
});

/**
 * Replaces `$NAME` and `${NAME}` in bytes. It does not use the engine, which needs a tree for each
 * token: on text that is dense with them, that takes several times as long as GNU envsubst.
 */
export class Substituter {
  readonly #output = new Uint8Array(OUTPUT_SIZE);
  #used = 0;

  constructor(
    readonly variables: Variables,
    readonly write: (bytes: Uint8Array) => void,
  ) {}

  /** Writes what `input` gives, and returns how much of it is done. The rest must come again. */
  add(input: Uint8Array, isLast: boolean): number {
    const { length } = input;
    let at = 0;
    while (true) {
      at = this.#copy(input, at, length, DOLLAR as number);
      if (at === length) break;
      const isBraced = at + 1 < length && input[at + 1] === OPEN;
      const start = at + (isBraced ? 2 : 1);
      const end = nameEnd(input, start, length);
      if (end === length && !isLast) break;

      const isReference = end > start && (!isBraced || input[end] === CLOSE);
      const value = isReference ? this.variables.find(input, start, end) : undefined;
      if (value) {
        this.#copy(value, 0, value.length, -1);
        at = isBraced ? end + 1 : end;
      } else {
        at = this.#copy(input, at, end, -1);
      }
    }
    this.#flush();
    return at;
  }

  /** Copies up to `end` or the byte `stop`, and gives that offset. On short runs a loop is fastest. */
  #copy(bytes: Uint8Array, start: number, end: number, stop: number): number {
    const output = this.#output;
    let used = this.#used;
    let at = start;
    for (; at < end && bytes[at] !== stop; at++) {
      if (used === OUTPUT_SIZE) {
        this.write(output);
        used = 0;
      }
      output[used++] = bytes[at] as number;
    }
    this.#used = used;
    return at;
  }

  #flush(): void {
    this.write(this.#output.subarray(0, this.#used));
    this.#used = 0;
  }
}

function nameEnd(input: Uint8Array, start: number, length: number): number {
  if (start === length || NAME_BYTES[input[start] as number] !== 2) return start;
  let end = start + 1;
  while (end < length && NAME_BYTES[input[end] as number]) end++;
  return end;
}
