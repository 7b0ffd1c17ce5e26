import { type Context, toNumber } from "@infill/core";
import { FileParts, type Source } from "./parts.js";

const STEPS = 10;

/** What a path, a `File`, an upload or `file(x)` says of itself. Anything else gives nothing. */
export function describeFile(value: unknown, context: Context): Source | undefined {
  context.charge(STEPS);
  if (typeof value === "string") return { path: value };
  const source = typeof value === "object" && value ? describeObject(value, context) : undefined;
  // The core charges for the text that it hands over, but not for text inside an object.
  if (source) context.reserve(source.path.length + (source.type?.length ?? 0));
  return source;
}

function describeObject(value: object, context: Context): Source | undefined {
  if (value instanceof FileParts) return { path: `${value}`, type: value.mime, size: value.size };
  if (value instanceof Blob) {
    const { webkitRelativePath, name, type, size } = value as File;
    return { path: webkitRelativePath || name || "", type, size };
  }
  const text = (key: string): string | undefined => {
    const field = context.read(value, key);
    return typeof field === "string" ? field : undefined;
  };
  // In an upload of multer's, `filename` and `path` are the server's, not the user's.
  const original = text("originalname");
  const path = original === undefined ? text("name") : undoLatin1(original, context);
  if (path === undefined) return undefined;
  const size = context.read(value, "size") ?? undefined;
  return {
    path,
    type: text("mimetype") ?? text("type"),
    size: size === undefined ? undefined : toNumber(size, context),
  };
}

/** Browsers send names in UTF-8, which multer reads as Latin-1: `é` arrives as `Ã©`. */
function undoLatin1(name: string, context: Context): string {
  context.charge(name.length * 2);
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  context.charge(5 * STEPS);
  const decoded = new TextDecoder().decode(Uint8Array.from(name, (char) => char.charCodeAt(0)));
  return decoded.includes("\ufffd") ? name : decoded;
}
