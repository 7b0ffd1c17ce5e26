// What a path for output stands for: a file that can be replaced, or a stream that cannot.
import { closeSync, lstatSync, openSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { isSystemError, onFile } from "../system/file-errors.js";
import { writeAll } from "../system/host.js";
import { Problem, wrongCall } from "../system/problem.js";

/** Where `/dev/stderr` and its like lead, with the process that holds the descriptor. */
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
const MOST_LINKS = 40;

/** A file being written. */
export interface Draft {
  write(bytes: Uint8Array): void;
  close(): void;
}

/** Follows symbolic links, also to a file that is not there yet, but not through a descriptor. */
export function destinationOf(path: string, links = 0): string {
  const folder = realFolder(dirname(path), links);
  const full = join(folder, basename(path));
  if (links > MOST_LINKS || DESCRIPTOR.test(full) || !isLink(full)) return full;
  const next = readlinkSync(full);
  // `join` would drop a `..` together with a link before it.
  return destinationOf(isAbsolute(next) ? next : folder + sep + next, links + 1);
}

function realFolder(path: string, links: number): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : destinationOf(path, links + 1);
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    // Writing there fails too, with the name that the user gave.
    return false;
  }
}

/** Whether it is a descriptor, a device or a pipe. */
export function isStream(path: string): boolean {
  const stats = onFile(path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats?.isDirectory() || /[\\/]$/.test(path)) {
    throw wrongCall(`${path} is a folder: name a file, or use --out-dir`);
  }
  return (!!stats && !stats.isFile()) || DESCRIPTOR.test(destinationOf(path));
}

/** This may wait for a reader for ever, so no signal may have a handler meanwhile. */
export function openStream(path: string): Draft {
  const [, holder, number] = DESCRIPTOR.exec(destinationOf(path)) ?? [];
  // Opened anew, a descriptor would lose its position, and what others write next would overlap.
  const isOwn = !!number && (!holder || `/proc/${holder}` === realFolder("/proc/self", 0));
  const descriptor = isOwn
    ? Number(number)
    : onFile(path, () => openSync(path, number ? "a" : "w"));
  const write = (bytes: Uint8Array): void => {
    try {
      writeAll(descriptor, bytes);
    } catch (error) {
      if (!isOwn || !isSystemError(error) || !/^(EBADF|EINVAL)$/.test(`${error.code}`)) throw error;
      throw new Problem("The descriptor is not open for writing", { code: "file", file: path });
    }
  };
  return {
    write: (bytes) => onFile(path, () => write(bytes)),
    close: () => void (isOwn || closeSync(descriptor)),
  };
}
