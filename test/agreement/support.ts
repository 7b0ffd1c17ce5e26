import { renderStream } from "@infill/stream";

/** Renders a source that arrives in chunks of `size` characters. */
export async function streamed(engine, data, source, size, options) {
  const { readable, writable } = renderStream(engine, data, options);
  const writer = writable.getWriter();
  // A failure comes out at the readable end too.
  for (let at = 0; at < source.length; at += size) {
    writer.write(source.slice(at, at + size)).catch(() => {});
  }
  writer.close().catch(() => {});
  let output = "";
  for await (const chunk of readable) output += chunk;
  return output;
}
