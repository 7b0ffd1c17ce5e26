import { Problem } from "./problem.js";

const REASONS = new Map([
  ["ENOENT", "No such file"],
  ["EISDIR", "This is a folder, not a file"],
  ["ENOTDIR", "A part of the path is a file, not a folder"],
  ["EEXIST", "A part of the path is a file, not a folder"],
  ["EACCES", "Permission denied"],
  ["EPERM", "Permission denied"],
  ["ENOSPC", "The disk is full"],
  ["EROFS", "The file system is read-only"],
  ["ENAMETOOLONG", "The name is too long"],
  ["ELOOP", "The symbolic links go round in a circle"],
  ["ERR_STRING_TOO_LONG", "The file is too large to hold in memory"],
  ["ERR_FS_FILE_TOO_LARGE", "The file is too large to hold in memory"],
]);

/** Failures that come of naming the wrong thing, which is a wrong call. */
const WRONG_NAME = ["ENOENT", "EISDIR", "ENOTDIR", "EEXIST"];

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  if (!(error instanceof Error)) return false;
  return "syscall" in error || ("code" in error && REASONS.has(`${error.code}`));
}

export function fileProblem({ code = "", message }: NodeJS.ErrnoException, file?: string): Problem {
  const kind = WRONG_NAME.includes(code) ? "usage" : "file";
  return new Problem(REASONS.get(code) ?? message, { code: kind, file });
}

/** Runs `work`, and blames a failure of the system on the file as the user named it. */
export function onFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isSystemError(error) && error.code !== "EPIPE" ? fileProblem(error, file) : error;
  }
}
