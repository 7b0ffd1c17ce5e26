import { readFileSync } from "node:fs";
import { isatty } from "node:tty";

/** A text, and what to call it in errors. */
export interface Input {
  readonly name: string;
  readonly text: string;
}

const FAILURES: ReadonlyMap<unknown, string> = new Map([
  ["ENOENT", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
]);

export function readFile(name: string): Input {
  let bytes: Buffer;
  try {
    bytes = readFileSync(name);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${name}: ${FAILURES.get(code) ?? message}`, { cause });
  }
  return decode(bytes, name);
}

/** Gives nothing if it is a terminal, is blank, or sends no first byte within `patience` ms. */
export async function readStandardInput(patience?: number): Promise<Input | undefined> {
  if (isatty(0)) return undefined;
  const { stdin } = process;
  const chunks: Buffer[] = [];
  await new Promise<void>((resolve, reject) => {
    const giveUp = (): void => {
      process.stderr.write("jpr: standard input is silent, so the first file is the template\n");
      stdin.destroy();
    };
    const timer = patience === undefined ? undefined : setTimeout(giveUp, patience);
    const finish = (): void => {
      clearTimeout(timer);
      resolve();
    };
    stdin.on("data", (chunk: Buffer) => {
      clearTimeout(timer);
      chunks.push(chunk);
    });
    stdin.on("end", finish).on("close", finish).on("error", reject);
  });
  const input = decode(Buffer.concat(chunks), "Standard input");
  return input.text.trim() ? input : undefined;
}

function decode(bytes: Buffer, name: string): Input {
  try {
    return { name, text: new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes) };
  } catch (cause) {
    throw new Error(`${name} is neither UTF-8 nor UTF-16: save it as UTF-8`, { cause });
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte order mark. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
