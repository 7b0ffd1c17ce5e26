import { readSync } from "node:fs";
import { writeAll } from "../system/host.js";
import { HELP, readCall } from "./call.js";
import { namesIn } from "./names.js";
import { Substituter } from "./substitute.js";
import { Variables } from "./variables.js";

const CHUNK_SIZE = 2 ** 16;

/** Pages that are never written take no memory, while a buffer that was outgrown does. */
const GROWTH = 16;

/** Does what GNU envsubst does with these arguments, and gives its exit code. */
export async function envsubst(args: string[]): Promise<number> {
  try {
    const { action, format } = readCall(args);
    const names = format === undefined ? undefined : namesIn(format);
    if (action === "version") writeAll(1, (await import("../args/help.js")).version());
    else if (action === "help") writeAll(1, HELP);
    else if (action === "variables") writeAll(1, (names ?? []).map((name) => `${name}\n`).join(""));
    else copyInput(new Substituter(new Variables(names), (bytes) => writeAll(1, bytes)));
    return 0;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // The reader has all that it wanted, as with `| head`.
    if (code === "EPIPE") return 0;
    writeAll(2, `infill envsubst: ${message}\n`);
    return 1;
  }
}

function copyInput(substituter: Substituter): void {
  let buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  let length = 0;
  /** How many bytes at the start of the buffer are a reference that may go on. */
  let held = 0;
  for (let count = readInput(buffer, 0); count; count = readInput(buffer, length)) {
    length += count;
    // A huge name is read again only when it has doubled, which keeps the time linear.
    if (held > CHUNK_SIZE / 2 && length < held * 2) continue;
    const done = substituter.add(buffer.subarray(0, length), false);
    buffer.copyWithin(0, done, length);
    held = length -= done;
    if (held * 2 > buffer.length) {
      const full = buffer;
      buffer = Buffer.allocUnsafe(full.length * GROWTH);
      full.copy(buffer, 0, 0, held);
    }
  }
  substituter.add(buffer.subarray(0, length), true);
}

/** Waits for standard input, and gives how many bytes came: none at its end. */
function readInput(buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(0, buffer, offset, Math.min(buffer.length - offset, CHUNK_SIZE), null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      // The pipe is empty, and another process has made it non-blocking: sleep a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
