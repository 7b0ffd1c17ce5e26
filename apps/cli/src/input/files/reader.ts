import { isAscii } from "node:buffer";
import { fileProblem, isSystemError, onFile } from "../../system/file-errors.js";
import { createReadStream, readFileSync } from "../../system/fs.js";
import { type Host, warn } from "../../system/host.js";
import { badData, locate, type Source } from "../../system/problem.js";
import {
  decoderFor,
  type Encoding,
  markedEncoding,
  UTF8,
  undecodable,
  unmarkedEncoding,
} from "./encoding.js";

const CHUNK_BYTES = 1 << 16;
const LINE_FEED = 10;
const RETURN = 13;

/** What messages call a path. */
export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

/** The one place where input becomes text. `-` is standard input. */
export class Reader {
  /** Bytes read whole so far. The limits grow with it. */
  size = 0;

  constructor(
    readonly host: Host,
    /** The value of --encoding. */
    readonly stated: string | undefined,
  ) {}

  async bytes(path: string): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    if (path === "-") for await (const chunk of this.host.read()) chunks.push(chunk);
    const bytes = path === "-" ? Buffer.concat(chunks) : onFile(path, () => readFileSync(path));
    this.size += bytes.length;
    return bytes;
  }

  async decode(name: string, bytes: Uint8Array): Promise<Source & { encoding: Encoding }> {
    const encoding = this.#marked(name, bytes) ?? (await this.#unmarked(name, bytes));
    if (!encoding) throw await undecodable(name, bytes, undefined);
    const decoder = await decoderFor(encoding.name);
    try {
      return { name, text: decoder.decode(bytes), encoding };
    } catch (error) {
      throw isSystemError(error)
        ? fileProblem(error, name)
        : await undecodable(name, bytes, encoding);
    }
  }

  async source(path: string): Promise<Source> {
    return this.decode(nameOf(path), await this.bytes(path));
  }

  /** The text in pieces. An encoding without a mark is settled at the first piece beyond ASCII. */
  async *stream(path: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    const name = nameOf(path);
    let encoding: Encoding | undefined;
    let decoder: TextDecoder | undefined;
    let lines: number | undefined;
    for await (const bytes of wholeLines(chunks)) {
      if (lines === undefined) encoding = this.#marked(name, bytes);
      if (!encoding && !isAscii(bytes)) {
        encoding = await this.#unmarked(name, bytes);
        if (!encoding) throw await undecodable(name, bytes, undefined, lines);
      }
      if (encoding) decoder ??= await decoderFor(encoding.name);
      let text: string;
      try {
        text = (decoder ?? new TextDecoder()).decode(bytes, { stream: true });
      } catch {
        throw await undecodable(name, bytes, encoding ?? UTF8, lines);
      }
      lines = (lines ?? 0) + locate(text, text.length).line - 1;
      yield text;
    }
    try {
      decoder?.decode();
    } catch {
      throw badData("The file ends in the middle of a character", name, (lines ?? 0) + 1);
    }
  }

  /** The bytes in pieces. */
  async *chunks(path: string): AsyncGenerator<Uint8Array> {
    try {
      yield* path === "-"
        ? this.host.read()
        : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    } catch (error) {
      throw isSystemError(error) ? fileProblem(error, nameOf(path)) : error;
    }
  }

  async #unmarked(name: string, bytes: Uint8Array): Promise<Encoding | undefined> {
    const encoding = await unmarkedEncoding(bytes, this.stated);
    if (encoding?.isGuessed) {
      warn(
        this.host,
        `${name} is not UTF-8, and is read as ${encoding.name}, which is a guess`,
        `Confirm it with --encoding ${encoding.name}, or name another, such as windows-1250 for Polish or Czech.`,
      );
    }
    return encoding;
  }

  #marked(name: string, bytes: Uint8Array): Encoding | undefined {
    const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
    if (start === "504b0304" || start === "d0cf11e0") {
      throw badData(
        "This is a workbook or an archive, not text. Save it as CSV, or for --each as .xlsx without a password",
        name,
      );
    }
    if (start === "fffe0000" || start === "0000feff") {
      throw badData("The file is UTF-32. Save it as UTF-8", name);
    }
    const isStated = this.stated?.startsWith("utf-16") && bytes.includes(0);
    return markedEncoding(bytes) ?? (isStated ? { name: this.stated as string } : undefined);
  }
}

/** Cuts bytes after a line break, so that no piece ends inside a character or a CRLF. */
async function* wholeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array[] = [];
  for await (const chunk of chunks) {
    const cut = (chunk.lastIndexOf(LINE_FEED) + 1 || chunk.lastIndexOf(RETURN, -4) + 1) as number;
    if (cut) {
      yield Buffer.concat([...held, chunk.subarray(0, cut)]);
      held = [];
    }
    held.push(chunk.subarray(cut));
  }
  yield Buffer.concat(held);
}
