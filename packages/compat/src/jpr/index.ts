#!/usr/bin/env node
import { parseArgs } from "node:util";
import { JsonPlaceholderReplacer } from "../json-placeholder-replacer/replacer.js";
import { isObject } from "../shared/javascript.js";
import { parseJson } from "../shared/json.js";
import { refuse } from "../shared/refuse.js";
import { type Input, readFile, readStandardInput } from "./input.js";

const USAGE = `Fills {{name}} and <<name>> in a JSON template. Later maps win.

Usage: jpr template.json [map.json...]
       jpr map.json... < template.json
`;

/** How long standard input may stay silent when the files alone make a whole call. */
const PATIENCE_MS = 2000;

async function main(): Promise<number> {
  const paths = readArguments();
  if (paths === "help") {
    process.stdout.write(USAGE);
    return 0;
  }
  if (!paths.length) {
    process.stderr.write(USAGE);
    return 2;
  }
  const files = paths.map(readFile);
  // Many a parent process leaves a pipe open and never writes to it.
  const isWholeCall = files.length > 1 && /\{\{|<</.test(files[0]?.text ?? "");
  const piped = await readStandardInput(isWholeCall ? PATIENCE_MS : undefined);
  const template = piped ?? (files.shift() as Input);
  const json = parseJson(template.text, template.name);
  const filled = new JsonPlaceholderReplacer().replaceWith(json, ...files.map(toMap));
  process.stdout.write(`${stringify(filled)}\n`);
  return 0;
}

/** The files to read. An unknown option gives none, which makes it a wrong call. */
function readArguments(): string[] | "help" {
  try {
    const options = { help: { type: "boolean", short: "h" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return values.help ? "help" : positionals;
  } catch (error) {
    complain(error);
    return [];
  }
}

function toMap({ name, text }: Input): object {
  const map = parseJson(text, name);
  if (isObject(map)) return map;
  throw refuse(name, "a JSON object, to serve as a map");
}

/** Like the original it reads numbers as doubles, but it says when that may have changed one. */
function stringify(value: unknown): string {
  let isRounded = false;
  const json = JSON.stringify(value, (_key, item) => {
    isRounded ||= typeof item === "number" && Math.abs(item) > Number.MAX_SAFE_INTEGER;
    return item;
  });
  if (isRounded)
    process.stderr.write("jpr: a number beyond 2^53 may have been rounded: quote it\n");
  return json;
}

function complain(error: unknown): void {
  const { message } = error as Error;
  const isOverflow = error instanceof RangeError && message.includes("call stack");
  process.stderr.write(`jpr: ${isOverflow ? "The template is too deep" : message}\n`);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough.
  if (error.code === "EPIPE") return;
  complain(error);
  process.exitCode = 1;
});

main().then(
  (status) => {
    process.exitCode ??= status;
  },
  (error) => {
    complain(error);
    process.exitCode = 1;
  },
);
