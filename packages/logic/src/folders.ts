// Templates as files. This entry needs Node.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { InfillError, type Templates } from "@infill/core";

const ENCODINGS_BY_MARK = new Map([
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
]);

/** Templates that are read from folders, as `findTemplate` finds them. */
export function fromFolders(folders: readonly string[], extension?: string): Templates {
  return {
    get(name) {
      const path = findTemplate(name, folders, extension);
      return path === undefined
        ? path
        : { name: path, source: decodeTemplate(readFileSync(path), path) };
    },
  };
}

/**
 * The file that a name stands for in the first folder that has one: as it is, with `extension`, or
 * with any other. It throws on a name or a link that leads out of the folders, or to a hidden file.
 */
export function findTemplate(
  name: string,
  folders: readonly string[],
  extension = "",
): string | undefined {
  const steps = name.split(/[\\/]/).filter((step) => step !== ".");
  if (isAbsolute(name) || steps.includes("..")) throw refuse("Its name leads out of the folder");
  if (steps.some((step) => step.startsWith("."))) throw refuse("A hidden file cannot be included");
  if (!steps.join("") || name.includes("\0")) return undefined;
  for (const folder of folders) {
    const stem = join(folder, ...steps);
    const path = [stem, stem + extension].find(isFile) ?? withAnyExtension(stem);
    if (path === undefined) continue;
    const real = realpathSync(path);
    if (folders.some((allowed) => holds(allowed, real))) return path;
    throw refuse("It is a link that leads out of the folder");
  }
  return undefined;
}

/** A file's text without its byte-order mark. Encodings other than Unicode's are refused, not guessed. */
export function decodeTemplate(bytes: Uint8Array, path: string, what = "template"): string {
  const encoding = ENCODINGS_BY_MARK.get(Buffer.from(bytes.subarray(0, 2)).toString("hex"));
  const text = new TextDecoder(encoding).decode(bytes);
  // UTF-16 without a mark, and UTF-32, decode without complaint and are full of zeros.
  const damage = text.indexOf(encoding || isUtf8(bytes) ? "\0" : "\uFFFD");
  if (damage < 0) return text;
  throw new InfillError("syntax", `The ${what} is not valid UTF-8: save it in that encoding`, {
    template: path,
    line: text.slice(0, damage).split("\n").length,
  });
}

function withAnyExtension(stem: string): string | undefined {
  const folder = dirname(stem);
  const start = `${basename(stem)}.`;
  const names = attempt(() => readdirSync(folder)) ?? [];
  // An editor's backup, such as footer.html~ or footer.html.bak, is not a second footer.
  const isMeant = (name: string): boolean =>
    name.startsWith(start) && !/(~|\.(bak|orig|swp))$/.test(name) && isFile(join(folder, name));
  const [first, second] = names.filter(isMeant).sort();
  if (second) throw refuse(`It may be ${first} or ${second}: add the extension`);
  return first && join(folder, first);
}

function holds(folder: string, real: string): boolean {
  const root = attempt(() => realpathSync(folder));
  const way = root === undefined ? ".." : relative(root, real);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function isFile(path: string): boolean {
  return attempt(() => statSync(path).isFile()) ?? false;
}

/** A path that cannot exist, such as one through a file, is simply not there. */
function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"].includes(code)) return undefined;
    throw error;
  }
}

function refuse(reason: string): InfillError {
  return new InfillError("unknown-template", reason);
}
