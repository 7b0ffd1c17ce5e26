import { createEngine, InfillError, nativeSyntax } from "@infill/core";
import { patternSyntax, prefixSyntax } from "@infill/delimiters";
import { shellSyntax } from "@infill/env";
import { renderStream } from "@infill/stream";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const plugin = {
  name: "test",
  transformers: {
    draw: (_args, context) => context.random(),
    later: async ([value]) => value,
    never: () => new Promise(() => {}),
    nested: (_args, context) => context.render(context.engine.compile("\n{{ gone }}")),
  },
};
const engine = createEngine({ plugins: [plugin] });
const data = { a: "<1>", b: { c: "😀" }, "a-b": 2, A: "x", E: "" };
const turn = () => new Promise((resolve) => setTimeout(resolve));

async function collect(chunks, stream) {
  const output = [];
  for await (const text of ReadableStream.from(chunks).pipeThrough(stream)) output.push(text);
  return output;
}

const render = async (chunks, using = engine, options = {}) =>
  (await collect(chunks, renderStream(using, data, options))).join("");

describe("a template cut anywhere", () => {
  const TEXT = ["\r", "\n", "\r\n", " ", "😀", "x", ".", "-"];
  const NATIVE = ["{{ a }}", "{{b.c}}", "{{a-b}}", "{{ draw() }}", "{{ later(a) as r }}"];
  const RARE = ["{{ r }}", '{{ "}}" }}', "{{ {k: 1e+2} }}", "{{", "}}", "{", "}", '"', "a"];
  const SHELL = ["$A", "${A}", "${E:=${A}\n}", "$E", "${U:-", "${A", "${u}", "$", "{", "}", ":"];
  const dialects = [
    ["native", {}, [...NATIVE, ...RARE]],
    ["equal marks", { delimiters: ["__", "__"] }, ["__a__", "__ draw() __", "_", "__", "a"]],
    [
      "two pairs",
      {
        delimiters: [
          ["👉", "👈"],
          ["<", ">"],
          ["<%", "%>"],
        ],
      },
      ["👉a👈", "<%a%>", "<a>", ..."👉<%a>"],
    ],
    ["shell", { syntax: shellSyntax() }, SHELL],
    ["shell with allow", { syntax: shellSyntax({ allow: [..."AEU"] }) }, SHELL],
    ["prefix", { syntax: prefixSyntax("@") }, ["@a", "@b.c", "@", "a"]],
    ["a syntax that cannot hold", { syntax: patternSyntax(/%([\w.]+)/) }, ["%a", "%b.c", "%"]],
  ];
  const outcome = (promise) =>
    promise.catch((error) => {
      expect(error).toBeInstanceOf(InfillError);
      const { code, template, line, column, start } = error;
      return { code, template, line, column, start };
    });

  describe.each([
    { invalid: "keep", missing: "keep", escape: (text) => `(${text})` },
    { invalid: "keep", missing: "error" },
    { invalid: "error", missing: "empty" },
  ])("with invalid: $invalid and missing: $missing", (settings) => {
    it.each(dialects)("gives the text or the error of one piece: %s", async (_, dialect, bits) => {
      const using = engine.extend({ ...settings, ...dialect });
      const source = fc.string({ unit: fc.constantFrom(...TEXT, ...bits), maxLength: 12 });
      const sizes = fc.array(fc.integer({ min: 0, max: 7 }), { maxLength: 40, size: "max" });
      const options = { seed: 7, name: "t.txt" };
      const property = fc.asyncProperty(source, sizes, async (text, lengths) => {
        let at = 0;
        const chunks = lengths.map((length) => {
          at += length;
          return text.slice(at - length, at);
        });
        const whole = async () => using.compile(text, options).renderAsync(data, options);
        const streamed = render([...chunks, text.slice(at)], using, options);
        expect(await outcome(streamed)).toEqual(await outcome(whole()));
      });
      await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
    });
  });
});

it("is a TransformStream", () => {
  expect(renderStream(engine)).toBeInstanceOf(TransformStream);
});

it("never cuts a character in two", async () => {
  const output = await collect("😀{{ a }}😀".split(""), renderStream(engine, data));
  expect(output).toEqual(["😀", "<1>", "😀"]);
});

it("passes text on before the input ends, and before a token that waits", async () => {
  const { readable, writable } = renderStream(engine, data);
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  writer.write("one {{ a }} {{ ");
  expect((await reader.read()).value).toBe("one <1> ");
  writer.write("a }} {{ never() }}");
  expect((await reader.read()).value).toBe("<1> ");
});

it("places an error far into one large chunk", async () => {
  const source = `${"{{ a }}\r\n".repeat(20_000)}${"-".repeat(40_000)}{{ gone }}`;
  await expect(render([source], engine, { name: "big" })).rejects.toMatchObject({
    message: 'big:20001:40001: {{ gone }}: "gone" is missing',
    start: 220_000,
    end: 220_010,
  });
});

it("leaves the place of an error in a nested template alone", async () => {
  const failure = { code: "missing", line: 2, column: 1 };
  await expect(render(["\n\n\n", "  {{ nested() }}"])).rejects.toMatchObject(failure);
});

describe("limits", () => {
  const tight = engine.extend({ limits: { source: 20, output: 10, steps: 10 } });

  it("apply to each token, not to the stream or a chunk", async () => {
    expect(await render(["text, {{ a }} ".repeat(500)], tight)).toBe("text, <1> ".repeat(500));
  });

  it("stop a token that gives too much", async () => {
    const failure = { code: "limit", setting: "limits.output", line: 2 };
    await expect(
      render(["\n", "{{ [a, a, a] }}"], tight.extend({ limits: { steps: 99 } })),
    ).rejects.toMatchObject(failure);
  });

  it("stop a token that never ends, having read it only a few times over", async () => {
    let read = 0;
    const { syntax } = engine.settings;
    const parse = (source, options) => {
      read += source.length;
      return syntax.parse(source, options);
    };
    const counting = engine.extend({
      syntax: { name: "counting", parse },
      limits: { source: 1e5 },
    });
    function* endless() {
      yield '\n {{ "';
      for (;;) yield "x".repeat(50);
    }
    const failure = { code: "limit", setting: "limits.source", line: 2, column: 2 };
    await expect(render(endless(), counting)).rejects.toMatchObject(failure);
    expect(read).toBeLessThan(4e5);
  });
});

it("fills no further ahead than its reader takes", async () => {
  let calls = 0;
  const big = () => `${++calls}`.repeat(100_000);
  const stream = renderStream(createEngine({ plugins: [{ name: "big", transformers: { big } }] }));
  stream.writable.getWriter().write("{{ big() }}".repeat(100));
  await stream.readable.getReader().read();
  await turn();
  expect(calls).toBe(2);
});

describe("an early end", () => {
  const reason = new Error("enough");

  function endlessSource(chunk) {
    let cancel = (_reason) => {};
    const cancelled = new Promise((resolve) => {
      cancel = resolve;
    });
    const pull = (controller) => controller.enqueue(chunk);
    return { source: new ReadableStream({ pull, cancel }), cancelled };
  }

  it("reaches the source from the reader", async () => {
    const { source, cancelled } = endlessSource("{{ a }}");
    const reader = source.pipeThrough(renderStream(engine, data)).getReader();
    await reader.read();
    await reader.cancel(reason);
    expect(await cancelled).toBe(reason);
  });

  it("reaches the reader from the source", async () => {
    const source = new ReadableStream({ pull: (controller) => controller.error(reason) });
    await expect(source.pipeThrough(renderStream(engine)).getReader().read()).rejects.toBe(reason);
  });

  it("reaches both from the signal, whatever a plugin does", async () => {
    const { source, cancelled } = endlessSource("{{ never() }}");
    const controller = new AbortController();
    const stream = renderStream(engine, data, { signal: controller.signal });
    const reading = source.pipeThrough(stream).getReader().read();
    await turn();
    controller.abort(reason);
    await expect(reading).rejects.toBe(reason);
    expect(await cancelled).toBe(reason);
  });

  it("reaches both from a chunk of bytes", async () => {
    const { source, cancelled } = endlessSource(new Uint8Array(1));
    const reading = source.pipeThrough(renderStream(engine)).getReader().read();
    await expect(reading).rejects.toThrow("add a TextDecoderStream");
    expect((await cancelled).code).toBe("config");
  });
});

it("keeps what a syntax remembers after a wait", async () => {
  const keep = async ([value], context) => {
    await turn();
    context.remember("kept", value);
    return "";
  };
  const syntax = { ...nativeSyntax(), transformers: { keep }, remembers: true };
  const using = createEngine({ syntax });
  const source = "{{ keep(a) }}{{ kept }}.";
  expect(await using.renderAsync(source, data)).toBe("<1>.");
  expect(await render([source], using)).toBe("<1>.");
});
