import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile } from "../system/file-errors.js";
import { writeAll } from "../system/host.js";
import { type Draft, destinationOf, isStream, openStream } from "./destination.js";
import { type Replacement, replaceAll } from "./replace.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work`, and only if it succeeds puts the files that it wrote in their places. */
export async function staged(work: (stage: Stage) => Promise<void>): Promise<void> {
  const stage = new Stage();
  const interrupt = (signal: NodeJS.Signals): void => {
    stage.clear();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    await work(stage);
    stage.commit();
  } finally {
    stage.clear();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  // A pipe may block, and then only a signal without a handler ends the process.
  stage.pour();
}

/**
 * Files that wait in a private folder beside their places. They have their final names there, so
 * the file system itself tells which names are the same, whatever its view of letter case.
 */
export class Stage {
  readonly #folders = new Map<string, string>();
  readonly #made: string[] = [];
  readonly #open = new Set<number>();
  readonly #ready: Replacement[] = [];
  readonly #streams: [path: string, chunks: Uint8Array[]][] = [];

  /** Starts a file, or gives `undefined` if it has been started before. `mode` is for a new one. */
  open(path: string, mode = 0o666): Draft | undefined {
    return onFile(path, () => {
      if (isStream(path)) {
        const chunks: Uint8Array[] = [];
        this.#streams.push([path, chunks]);
        return { write: (bytes) => void chunks.push(bytes), close() {} };
      }
      const target = destinationOf(path);
      const old = statSync(target, { throwIfNoEntry: false });
      const waiting = this.#waitingPath(target);
      if (statSync(waiting, { throwIfNoEntry: false })) return undefined;
      const descriptor = openSync(waiting, "wx", mode);
      return this.#draft(path, descriptor, () => {
        if (old && isSame(waiting, target)) return;
        if (old) takeOver(waiting, descriptor, old);
        this.#ready.push({ waiting, target, old });
      });
    });
  }

  commit(): void {
    replaceAll(this.#ready);
    this.#made.length = 0;
  }

  /** Writes what was meant for descriptors, devices and pipes. */
  pour(): void {
    for (const [path, chunks] of this.#streams) {
      const stream = openStream(path);
      for (const chunk of chunks) stream.write(chunk);
      stream.close();
    }
  }

  /** Removes all that has not been committed. */
  clear(): void {
    for (const descriptor of this.#open) closeSync(descriptor);
    this.#open.clear();
    for (const folder of this.#folders.values()) rmSync(folder, { recursive: true, force: true });
    // Deepest first, and only if empty: another process may have written there meanwhile.
    for (const folder of this.#made.sort().reverse()) {
      if (existsSync(folder) && !readdirSync(folder).length) rmdirSync(folder);
    }
  }

  #draft(path: string, descriptor: number, finish: () => void): Draft {
    this.#open.add(descriptor);
    return {
      write: (bytes) => onFile(path, () => writeAll(descriptor, bytes)),
      close: () => {
        onFile(path, finish);
        this.#open.delete(descriptor);
        closeSync(descriptor);
      },
    };
  }

  #waitingPath(target: string): string {
    const home = dirname(target);
    let folder = this.#folders.get(home);
    if (!folder) {
      for (let at = home; !existsSync(at); at = dirname(at)) this.#made.push(at);
      mkdirSync(home, { recursive: true });
      folder = mkdtempSync(join(home, ".infill-"));
      this.#folders.set(home, folder);
    }
    return join(folder, basename(target));
  }
}

/** Gives a file the owner and the mode of the one that it replaces, and has it reach the disk. */
function takeOver(path: string, descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  chmodSync(path, mode);
  fsyncSync(descriptor);
}

function isSame(one: string, other: string): boolean {
  const { size } = statSync(one);
  if (size !== statSync(other).size) return false;
  const descriptors = [openSync(one, "r"), openSync(other, "r")];
  try {
    const length = Math.min(size, 1 << 20);
    for (let at = 0; at < size; at += length) {
      const [a, b] = descriptors.map((descriptor) => {
        const buffer = Buffer.alloc(length);
        readSync(descriptor, buffer, 0, length, at);
        return buffer;
      }) as [Buffer, Buffer];
      if (!a.equals(b)) return false;
    }
    return true;
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
  }
}
