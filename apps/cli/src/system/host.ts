import { fstatSync, writeSync } from "./fs.js";

/** All that a command knows of its process, apart from the file system. */
export interface Host {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Standard input, in chunks. */
  read(): AsyncIterable<Uint8Array>;
  /** Writes to standard output, and returns once the reader has taken it. */
  write(content: string | Uint8Array): void;
  /** Writes to standard error. */
  report(text: string): void;
  isTerminal(stream: "stdin" | "stdout" | "stderr"): boolean;
}

export const processHost: Host = {
  env: process.env,
  read: () => process.stdin,
  write: (content) => writeAll(1, content),
  report: (text) => writeAll(2, text),
  isTerminal(stream) {
    const descriptor = ["stdin", "stdout", "stderr"].indexOf(stream);
    // The module is slow to load, and a pipe or a file needs no asking.
    if (!fstatSync(descriptor).isCharacterDevice()) return false;
    return process.getBuiltinModule("node:tty").isatty(descriptor);
  },
};

/** Tells of something that may be a mistake, and of what would mend it. The command goes on. */
export function warn(host: Host, message: string, advice: string): void {
  host.report(`infill: Warning: ${message}\n  ${advice}\n`);
}

/** Writes without queueing, so that a slow reader holds the program back instead of filling memory. */
export function writeAll(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      // The pipe is full, and another process has made it non-blocking: sleep a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
