import {
  type Described,
  definePlugin,
  described,
  type Filter,
  InfillError,
  isPlainObject,
  type Plugin,
  type Result,
  type Transformer,
} from "@infill/core";
import { FileParts } from "./parts.js";
import { safeFileName } from "./safe-name.js";
import { fileSize } from "./size.js";
import { describeFile } from "./source.js";

/** The transformer `file(x)` and the filters `fileSize` and `safeFileName`. None reads the disk. */
export function file(): Plugin {
  return definePlugin({
    name: "file",
    ...described({
      transformers: { file: parts },
      filters: { fileSize: size, safeFileName: safeName },
    }),
  });
}

const PART: Result = { either: ["string", "missing"] };

const parts: Described<Transformer> = {
  summary: "The parts of a path, a File or an upload. One that it lacks is missing.",
  example: '{{ file("scans/invoice.pdf").extension }}',
  args: [
    { name: "file", summary: "a path, a File or an upload", takes: ["string", "object", "null"] },
  ],
  gives: {
    either: [
      {
        object: {
          dirname: PART,
          basename: PART,
          filename: PART,
          extension: PART,
          mime: PART,
          mimeExtension: PART,
          size: { either: ["number", "missing"] },
        },
      },
      "null",
    ],
  },
  run([value], context) {
    if (value === null) return null;
    const source = describeFile(value, context);
    if (source) return new FileParts(source);
    throw new InfillError("plugin", "Expected a path, a File or an upload");
  },
};

const size: Described<Filter> = {
  summary: "Writes a number of bytes, or the size of a file, in the largest unit that fits.",
  example: "{{ (1536) | fileSize({ binary: true }) }}",
  input: ["number", "object"],
  args: [
    {
      name: "options",
      takes: ["object"],
      optional: true,
      options: [{ name: "binary", summary: "binary", takes: ["boolean", "null"], optional: true }],
    },
  ],
  gives: "string",
  run(value, [options = {}], context) {
    if (!isPlainObject(options))
      throw new InfillError("plugin", "Expected { binary: true } or no argument");
    const bytes = typeof value === "object" ? describeFile(value, context)?.size : value;
    if (bytes !== undefined) return fileSize(bytes, options.binary === true, context);
    throw new InfillError("plugin", "Expected a number of bytes, a File or an upload");
  },
};

const safeName: Described<Filter> = {
  summary: "Makes text one file name that is legal on Linux, macOS and Windows.",
  example: '{{ "Q1/Q2: report?.pdf" | safeFileName }}',
  input: ["text", "object"],
  args: [],
  gives: "string",
  run: (value, _args, context) =>
    safeFileName(describeFile(value, context)?.path ?? context.print(value), context),
};
