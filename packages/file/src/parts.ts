import { extensionOf, typeOf } from "./media-types.js";

/** A file as far as it is known without reading it. */
export interface Source {
  readonly path: string;
  /** The media type that came with it. */
  readonly type?: string | undefined;
  readonly size?: number | undefined;
}

/** `/`, `\` or `C:\`: the start of a path that is never a file's name. */
const ROOT = /^(?:[a-z]:)?[/\\]/i;
/** What clients send when they do not know. */
const UNKNOWN_TYPE = "application/octet-stream";

/** The parts of a POSIX or Windows path as they are written. It prints as the path itself. */
export class FileParts {
  readonly dirname: string | undefined;
  readonly basename: string | undefined;
  readonly filename: string | undefined;
  readonly extension: string | undefined;
  readonly mime: string | undefined;
  readonly mimeExtension: string | undefined;
  readonly size: number | undefined;
  readonly #path: string;

  constructor({ path, type, size }: Source) {
    const root = ROOT.exec(path)?.[0] ?? "";
    const rest = dropTrailingSeparators(path.slice(root.length));
    const start = Math.max(rest.lastIndexOf("/"), rest.lastIndexOf("\\")) + 1;
    const basename = rest.slice(start);
    const [filename, extension] = splitExtension(basename);

    this.dirname = root + dropTrailingSeparators(rest.slice(0, start)) || undefined;
    this.basename = basename || undefined;
    this.filename = filename || undefined;
    this.extension = extension || undefined;
    this.mime = mediaType(type, extension);
    this.mimeExtension = this.mime && extensionOf(this.mime);
    this.size = size;
    this.#path = path;
  }

  toString(): string {
    return this.#path;
  }

  toJSON(): string {
    return this.#path;
  }
}

/** Splits a name at its last dot. The dot that starts `.profile` begins no extension. */
export function splitExtension(name: string): [filename: string, extension: string] {
  const dot = name.lastIndexOf(".");
  return dot > 0 && name !== ".." ? [name.slice(0, dot), name.slice(dot + 1)] : [name, ""];
}

function mediaType(declared: string | undefined, extension: string): string | undefined {
  if (declared && declared !== UNKNOWN_TYPE) return declared;
  return typeOf(extension) ?? (declared || undefined);
}

function dropTrailingSeparators(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/" || path[end - 1] === "\\") end--;
  return path.slice(0, end);
}
