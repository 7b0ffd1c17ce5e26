// How finished files take their places. A rename is whole or nothing, but makes a new file, so one
// that has more to it than bytes, mode and owner is overwritten instead.
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { isSystemError, onFile } from "../system/file-errors.js";

const CHUNK = 2 ** 20;
const PATHS_AT_ONCE = 200;

/** A finished file, and the place that it waits for. */
export interface Replacement {
  readonly waiting: string;
  readonly target: string;
  /** What is there now. */
  readonly old: Stats | undefined;
}

export function replaceAll(files: readonly Replacement[]): void {
  // The new file counts too: it may have inherited a list from its folder.
  const hasList = accessListsOf(files.flatMap((it) => (it.old ? [it.target, it.waiting] : [])));
  const mustStay = ({ waiting, target, old }: Replacement): boolean => {
    if (!old) return false;
    if (old.nlink > 1 || hasList(target) || hasList(waiting)) return true;
    const { uid, gid } = statSync(waiting);
    return (uid !== old.uid || gid !== old.gid) && isWritable(target);
  };
  const staying = new Set(files.filter(mustStay));
  // What can fail comes first, while nothing has changed.
  for (const { target } of staying) onFile(target, () => closeSync(openSync(target, "r+")));
  for (const file of staying) onFile(file.target, () => overwrite(file));
  for (const file of files) if (!staying.has(file)) onFile(file.target, () => rename(file));
}

/** Tells which of these files may have an ACL. Node cannot read one, but `ls` marks it. */
function accessListsOf(paths: readonly string[]): (path: string) => boolean {
  const plain = new Set<string>();
  for (let at = 0; at < paths.length; at += PATHS_AT_ONCE) {
    const { stdout } = process
      .getBuiltinModule("node:child_process")
      .spawnSync("/bin/ls", ["-dinq", ...paths.slice(at, at + PATHS_AT_ONCE)], { env: {} });
    for (const [, inode] of `${stdout}`.matchAll(/^ *(\d+) -\S{9}\.? /gm)) plain.add(`${inode}`);
  }
  return (path) => !plain.has(`${statSync(path, { bigint: true }).ino}`);
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function rename(file: Replacement): void {
  try {
    renameSync(file.waiting, file.target);
  } catch (error) {
    // A file that is mounted by itself, as in a container, can only be overwritten.
    if (!isSystemError(error) || error.code !== "EBUSY") throw error;
    overwrite(file);
  }
}

function overwrite({ waiting, target }: Replacement): void {
  const from = openSync(waiting, "r");
  const to = openSync(target, "r+");
  const { size } = fstatSync(from);
  const { size: oldSize } = fstatSync(to);
  const buffer = Buffer.allocUnsafe(Math.min(size, CHUNK));
  const copy = (start: number, end: number): void => {
    for (let at = start; at < end; ) {
      const length = readSync(from, buffer, 0, Math.min(buffer.length, end - at), at);
      at += writeSync(to, buffer, 0, length, at);
    }
  };
  let length = oldSize;
  try {
    // The part that needs new room goes first, so that a full disk leaves the old text whole.
    copy(oldSize, size);
    copy(0, Math.min(oldSize, size));
    length = size;
  } finally {
    ftruncateSync(to, length);
    fsyncSync(to);
    closeSync(from);
    closeSync(to);
  }
}
