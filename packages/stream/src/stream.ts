import {
  type Engine,
  InfillError,
  type RenderOptions,
  type RootScope,
  type Templates,
} from "@infill/core";
import { type Piece, Splitter } from "./split.js";

/** Options of `renderStream`. */
export interface StreamOptions extends RenderOptions {
  /** Names the template in errors. */
  readonly name?: string | undefined;
  /** Where its includes are looked for, before the plugin's own templates. */
  readonly templates?: Templates | undefined;
}

/** Output is passed on at the latest when there is this much of it. */
const OUTPUT_LENGTH = 2 ** 16;

/** Fills a template of any length that is written to it in chunks, cut anywhere. */
export function renderStream(
  engine: Engine,
  data?: unknown,
  options?: StreamOptions,
): TransformStream<string, string> {
  // Inside one TransformStream, all the output of a chunk would pile up however slowly it is read.
  // Between two, every write waits for the reader.
  const input = new TransformStream<string, string>();
  const output = new TransformStream<string, string>();
  const reader = input.readable.getReader();
  const writer = output.writable.getWriter();
  const stop = (reason: unknown): unknown =>
    Promise.allSettled([reader.cancel(reason), writer.abort(reason)]);

  const pump = async (scope: RootScope): Promise<void> => {
    const splitter = new Splitter(engine, options?.name, options?.templates);
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (typeof next.value !== "string") {
        throw new InfillError("config", "A chunk must be a string: add a TextDecoderStream");
      }
      for (const piece of splitter.add(next.value)) await fill(piece, scope, writer);
    }
    await fill(splitter.end(), scope, writer);
    await writer.close();
  };
  engine.runAsync(data, options, pump).catch(stop);
  writer.closed.catch(stop);
  return Object.defineProperty(input, "readable", { value: output.readable });
}

async function fill(
  { template, length, position }: Piece,
  scope: RootScope,
  writer: WritableStreamDefaultWriter<string>,
): Promise<void> {
  const { source, tokens } = template;
  let text = source.slice(0, tokens[0]?.start ?? length);
  const flush = async (): Promise<void> => {
    if (text) await writer.write(text);
    text = "";
  };
  try {
    for (const [index, token] of tokens.entries()) {
      scope.renew();
      let value = scope.renderToken(template, index);
      if (typeof value !== "string") [value] = await Promise.all([value, flush()]);
      text += value + source.slice(token.end, tokens[index + 1]?.start ?? length);
      if (text.length >= OUTPUT_LENGTH) await flush();
    }
  } catch (error) {
    throw position.locate(error);
  }
  await flush();
}
