import {
  chmodSync,
  chownSync,
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { realPath } from "../input/files/find.js";
import { isSystemError, onFile } from "../system/file-errors.js";
import { writeAll } from "../system/host.js";
import { wrongCall } from "../system/problem.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A file being written. */
export interface Draft {
  write(bytes: Uint8Array): void;
  close(): void;
}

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
}

/**
 * Files that wait in a private folder beside their places. They have their final names there, so
 * the file system itself tells which names are the same, whatever its view of letter case.
 */
export class Stage {
  readonly #folders = new Map<string, string>();
  readonly #made: string[] = [];
  readonly #open = new Set<number>();
  readonly #ready: string[] = [];

  /** Starts a file, or gives `undefined` if it has been started before. `mode` is for a new one. */
  open(path: string, mode = 0o666): Draft | undefined {
    return onFile(path, () => {
      const old = statSync(path, { throwIfNoEntry: false });
      if (old?.isDirectory() || /[\\/]$/.test(path)) {
        throw wrongCall(`${path} is a folder: name a file, or use --out-dir`);
      }
      // A device or a pipe cannot be replaced, only written to.
      if (old && !old.isFile()) return this.#draft(path, openSync(path, "w"), () => {});
      const target = realPath(path);
      const waiting = this.#waitingPath(target);
      if (statSync(waiting, { throwIfNoEntry: false })) return undefined;
      const descriptor = openSync(waiting, "wx", mode);
      return this.#draft(path, descriptor, () => {
        if (old && isSame(waiting, target)) return;
        if (old) takeOver(waiting, descriptor, old);
        this.#ready.push(target);
      });
    });
  }

  commit(): void {
    for (const target of this.#ready) {
      onFile(target, () => replace(this.#waitingPath(target), target));
    }
    this.#made.length = 0;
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

function replace(waiting: string, target: string): void {
  try {
    renameSync(waiting, target);
  } catch (error) {
    // A file that is mounted by itself, as in a container, can only be overwritten.
    if (!isSystemError(error) || error.code !== "EBUSY") throw error;
    copyFileSync(waiting, target);
  }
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
