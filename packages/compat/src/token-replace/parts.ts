import { type Context, InfillError } from "@infill/core";
import { file } from "@infill/file";
import { url } from "@infill/url";
import { borrowTransformer } from "../shared/borrow.js";
import { BuiltIn } from "./built-in.js";

const readUrl = /* @__PURE__ */ borrowTransformer(url, "url");
const readFile = /* @__PURE__ */ borrowTransformer(file, "file");

const URL_PARTS = ["scheme", "user", "pass", "host", "port", "path", "query", "fragment"];

/** Gives the parts of PHP's `parse_url`, as they are written. */
export class UrlTransformer extends BuiltIn {
  readonly #url: string;
  #parts: unknown;

  constructor(url: string | URL) {
    super();
    this.#url = url instanceof URL ? url.href : url;
  }

  /** @internal */
  protected extract(part: string, context: Context): unknown {
    this.#parts ??= readUrl([this.#url], context);
    return URL_PARTS.includes(part) ? context.read(this.#parts, part) : undefined;
  }
}

/** Gives the `dirname`, `basename`, `filename` and `extension` of PHP's `pathinfo`. */
export class FileTransformer extends BuiltIn {
  readonly #parts: Record<string, string>;

  constructor(path: string) {
    super();
    if (typeof path !== "string") throw new InfillError("config", "FileTransformer takes a path");
    this.#parts = pathinfo(path);
  }

  /** @internal */
  protected extract(part: string, context: Context): unknown {
    return context.read(this.#parts, part);
  }
}

/** Gives an upload's `basename`, and the `extension` that fits its media type. */
export class UploadedFileTransformer extends BuiltIn {
  readonly #upload: object;

  /** Takes a `File`, or an upload as multer gives it. */
  constructor(upload: object) {
    super();
    this.#upload = upload;
  }

  /** @internal */
  protected extract(part: string, context: Context): unknown {
    const parts = readFile([this.#upload], context);
    if (part === "basename") return context.read(parts, "basename");
    return part === "extension" ? context.read(parts, "mimeExtension") : undefined;
  }
}

/** Not the native `file(x)`: to PHP a backslash is a letter, and `.profile` is all extension. */
function pathinfo(path: string): Record<string, string> {
  const whole = dropEndSlashes(path);
  const start = whole.lastIndexOf("/") + 1;
  const dirname = dropEndSlashes(whole.slice(0, start)) || (path.startsWith("/") ? "/" : "");
  const basename = whole.slice(start);
  const dot = basename.includes(".") ? basename.lastIndexOf(".") : basename.length;
  return {
    dirname: dirname === "." ? "" : dirname,
    basename,
    filename: basename.slice(0, dot),
    extension: basename.slice(dot + 1),
  };
}

function dropEndSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end);
}
