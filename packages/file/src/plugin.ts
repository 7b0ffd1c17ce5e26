import { definePlugin, InfillError, type Plugin } from "@infill/core";
import { FileParts } from "./parts.js";
import { safeFileName } from "./safe-name.js";
import { fileSize } from "./size.js";
import { describeFile } from "./source.js";

/** The transformer `file(x)` and the filters `fileSize` and `safeFileName`. None reads the disk. */
export function file(): Plugin {
  return definePlugin({
    name: "file",
    transformers: {
      file([value], context) {
        if (value === null) return null;
        const source = describeFile(value, context);
        if (source) return new FileParts(source);
        throw new InfillError("plugin", "Expected a path, a File or an upload");
      },
    },
    filters: {
      fileSize(value, [options], context) {
        if (typeof value !== "object") return fileSize(value, options, context);
        const size = describeFile(value, context)?.size;
        if (size !== undefined) return fileSize(size, options, context);
        throw new InfillError("plugin", "Expected a number of bytes, a File or an upload");
      },
      safeFileName: (value, _args, context) =>
        safeFileName(describeFile(value, context)?.path ?? context.print(value), context),
    },
  });
}
