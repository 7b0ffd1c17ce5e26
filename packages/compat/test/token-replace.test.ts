import {
  ArrayTransformer,
  AuthTransformer,
  DateTransformer,
  DotArrayTransformer,
  FileTransformer,
  ModelTransformer,
  ObjectTransformer,
  TokenReplacer,
  UploadedFileTransformer,
  UrlTransformer,
} from "@infill/compat/token-replace";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import parts from "./fixtures/php-parts.json";
import { crash, failure, fuzz, RUNS, textsOf } from "./ported.js";

const echo = (options) => `<${options}>`;
const from = (text, transformer = echo) => TokenReplacer.from(text).with("t", transformer);
const fill = (text, transformer) => `${from(text, transformer)}`;

describe("tokens", () => {
  it.each([
    ["{{t}} {{ t : a:b, c }}", "<> <a:b, c>"],
    ["{{T:a}} {{}} {{{t:a}}} {{ oops {{t:a}}", "{{T:a}} {{}} {{{t:a}}} {{ oops {{t:a}}"],
    ["{{ open\r\n{{t:a}}}", "{{ open\r\n<a>}"],
    ["{{constructor}}{{__proto__:a}}", "{{constructor}}{{__proto__:a}}"],
  ])("fills %j", (template, expected) => {
    expect(fill(template)).toBe(expected);
  });

  it("are the shortest stretches on one line", () => {
    const property = fc.property(textsOf([..."{}\na", "{{", "}}"]), (text) => {
      const marked = TokenReplacer.from(text).onReplace((_, name) => `<${name}>`);
      expect(marked.transform()).toBe(text.replace(/\{\{(.*?)\}\}/g, "<$1>"));
    });
    fc.assert(property, RUNS);
  });

  it("are each filled once, and values are never scanned", () => {
    const queue = ["{{t:b}}", "2", "3"];
    expect(fill("{{t:a}} {{t:b}} {{t:b}}", () => queue.shift())).toBe("{{t:b}} 2 3");
  });

  it("take other marks", () => {
    const custom = from("%%t=>a:b%%%%t%%").startToken("% %").endToken(" %% ").tokenSeparator("=>");
    expect(custom.toString()).toBe("<a:b><>");
    expect(() => custom.startToken(" ")).toThrow(failure("config", { setting: "startToken" }));
  });

  it("take static defaults, which are copied at construction", () => {
    const before = { ...TokenReplacer };
    onTestFinished(() => void Object.assign(TokenReplacer, before));
    const early = TokenReplacer.from("[t|a]");
    TokenReplacer.defaultStartToken = "[";
    TokenReplacer.defaultEndToken = "]";
    TokenReplacer.defaultTokenSeparator = "|";
    TokenReplacer.defaultTransformers = { t: echo };
    expect(`${new TokenReplacer("[t|a]").without("t")}`).toBe("[t|a]");
    expect(`${new TokenReplacer("[t|a]")}`).toBe("<a>");
    expect(`${early}`).toBe("[t|a]");
  });
});

describe("results", () => {
  it.each([[""], [null], [undefined], [false], [[]], [{}]])("%j is empty", (value) => {
    const replacer = from("[{{ t }}{{ no }}]", () => value);
    expect(`${replacer}`).toBe("[{{ t }}{{ no }}]");
    expect(`${replacer.removeEmpty()}`).toBe("[]");
  });

  it.each([
    [0, "0"],
    ["0", "0"],
    [true, "1"],
    [["a"], '["a"]'],
  ])("%j prints", (value, expected) => {
    expect(fill("{{t}}", () => value)).toBe(expected);
  });

  it("go through onReplace as text, before the test for emptiness", () => {
    const callback = vi.fn((result) => result.toUpperCase() || "n/a");
    expect(`${from("{{ t : a }} {{ no }}").onReplace(callback)}`).toBe("<A> n/a");
    expect(callback.mock.calls).toEqual([
      ["<a>", " t ", " a "],
      ["", " no ", ""],
    ]);
  });

  it("let the errors of callbacks through", () => {
    for (const transformer of [crash, { process: crash }, new AuthTransformer(crash)]) {
      expect(() => fill("{{t:a}}", transformer)).toThrow(RangeError);
    }
    expect(() => `${from("{{t}}").onReplace(crash)}`).toThrow(RangeError);
  });

  it("cannot be promises", () => {
    expect(() => fill("{{t}}", async () => "x")).toThrow(failure("async"));
  });

  it("keep to the limits", () => {
    expect(() => fill("{{t}}".repeat(100), () => "x".repeat(2 ** 20))).toThrow(failure("limit"));
    const long = `{{t:${"c".repeat(200_000)}}}`;
    expect(() => fill(long, new DateTransformer(0))).toThrow(failure("limit"));
  });
});

describe("custom transformers", () => {
  it("may be closures, which also get the replacer", () => {
    expect(fill("{{t:t}}", (name, replacer) => `${replacer.hasTransformer(name)}`)).toBe("true");
  });

  it("may be objects, or classes that are instantiated once", () => {
    class Counter {
      count = 0;
      process = (options) => options + ++this.count;
    }
    expect(fill("{{t:a}}{{t:b}}", Counter)).toBe("a1b2");
    expect(fill("{{t:a}}", { process: echo })).toBe("<a>");
  });

  it("may extend a built-in one", () => {
    class Loud extends DateTransformer {
      process(options) {
        return super.process(options).toUpperCase();
      }
    }
    expect(fill("{{t:M}}", new Loud("2031-03-08"))).toBe("MAR");
  });

  it.each(["DateTransformer", null, {}])("cannot be %j", (transformer) => {
    expect(() => from("", transformer)).toThrow(failure("config"));
  });
});

describe("built-in transformers", () => {
  it("need options", () => {
    const run = () => fill("a\n{{ t: }}", new UrlTransformer("/"));
    expect(run).toThrow(failure("plugin", { line: 2, token: "{{ t: }}" }));
  });

  it.each([ArrayTransformer, ObjectTransformer])("%o reads one own key", (Transformer) => {
    const values = Object.assign(Object.create({ up: 1 }), {
      "a.b": "dot",
      a: { c: 1 },
      nil: null,
    });
    const text = from("{{t:a.b}}{{t:a.c}}{{t:up}}{{t:nil}}", new Transformer(values));
    expect(`${text.removeEmpty()}`).toBe("dot");
    expect(fill("{{t:0}} {{t:length}}", new Transformer(["x"]))).toBe("x {{t:length}}");
    expect(fill("{{t:k}}", new Transformer(new Map([["k", 0]])))).toBe("0");
    expect(() => new Transformer(null)).toThrow(failure("config"));
  });

  it("DotArrayTransformer follows a path", () => {
    const dots = new DotArrayTransformer({ crew: [{ name: "Noor" }], "a.b": 1, a: { b: 2 } });
    const text = from("{{t:crew.0.name}} {{t:a.b}}{{t:crew.1.name}}{{t:a.constructor.name}}", dots);
    expect(`${text.removeEmpty()}`).toBe("Noor 1");
  });

  it.each([
    [[new Date("2031-03-09T00:30:00Z")], "0 0:30 UTC"],
    [[new Date("2031-03-09T00:30:00Z"), "Asia/Tokyo"], "0 9:30 Asia/Tokyo"],
    [["2031-03-09T00:30:00+02:00"], "6 22:30 UTC"],
    [["2031-03-09 00:30", "Asia/Tokyo"], "0 0:30 Asia/Tokyo"],
    [["9 March 2031", "-05:00"], "0 0:00 -05:00"],
    [[0], "4 0:00 UTC"],
  ])("DateTransformer shows %j", (args, expected) => {
    expect(fill("{{t:w}} {{t:G:i e}}", new DateTransformer(...args))).toBe(expected);
  });

  it.each(["03/04/2031", "04.03.2031", "04-03-2031", "2031/03/04", "2031-03-04"])(
    "DateTransformer reads %s as PHP does",
    (text) => {
      expect(new DateTransformer(text).process("j F")).toBe("4 March");
    },
  );

  it("DateTransformer fixes now when it is made", () => {
    vi.useFakeTimers({ now: new Date("2031-03-09") });
    onTestFinished(() => void vi.useRealTimers());
    const early = new DateTransformer();
    vi.setSystemTime(new Date("2040-01-01"));
    expect([early, DateTransformer].map((t) => fill("{{t:Y}}", t))).toEqual(["2031", "2040"]);
  });

  it.each([["some day"], ["2031-03-09 10:00", "Mars/Base"]])(
    "DateTransformer refuses %s",
    (...args) => {
      const run = () => fill("on {{t:Y}}", new DateTransformer(...args));
      expect(run).toThrow(failure("plugin", { column: 4 }));
    },
  );

  it.each(parts.pathinfo)("FileTransformer splits $input", ({ input, output }) => {
    const expected = { extension: "", ...output, size: "", constructor: "" };
    if (expected.dirname === ".") expected.dirname = "";
    for (const [part, text] of Object.entries(expected)) {
      expect(new FileTransformer(input).process(part), part).toBe(text);
    }
  });

  it.each(parts.parse_url)("UrlTransformer splits $input", ({ input, output }) => {
    const read = (part) => new UrlTransformer(input).process(part);
    if (!output) return expect(() => read("host")).toThrow(failure("plugin"));
    for (const part of "scheme user pass host port path query fragment params".split(" ")) {
      expect(read(part), part).toBe(output[part] ?? "");
    }
  });

  class Member {
    created_at = new Date("2031-03-08T23:05:00Z");
    get name() {
      return "Ilse";
    }
    remove() {
      throw new Error("called");
    }
  }

  it("ModelTransformer reads getters and formats dates", () => {
    const template =
      "{{t:name,m}} {{t:created_at,M j, Y}} {{t:created_at}}{{t:remove}}{{t:__proto__}}";
    const text = (...args) => `${from(template, new ModelTransformer(...args)).removeEmpty()}`;
    expect(text(new Member())).toBe("Ilse Mar 8 2031-03-08 23:05:00");
    expect(text(new Member(), "Europe/Oslo")).toBe("Ilse Mar 9 2031-03-09 00:05:00");
    expect(text(null)).toBe("  ");
  });

  it("AuthTransformer asks for the user each time", () => {
    let user = null;
    const replacer = from("{{t:name}}", new AuthTransformer(() => user));
    expect(`${replacer}`).toBe("{{t:name}}");
    user = new Member();
    expect(`${replacer}`).toBe("Ilse");
    expect(() => fill("{{t:name}}", AuthTransformer)).toThrow(failure("config"));
  });

  it.each([
    new File([], "scan.dat", { type: "image/png" }),
    { originalname: "in/scan.dat", mimetype: "image/png", filename: "a81f" },
  ])("UploadedFileTransformer goes by the client's name and type", (upload) => {
    const text = fill(
      "{{t:basename}} {{t:extension}} {{t:size}}",
      new UploadedFileTransformer(upload),
    );
    expect(text).toBe("scan.dat png {{t:size}}");
  });
});

it("survives any template", () => {
  const pieces = [..."{}:,. \n\\TIc", "{{t:", "{{d:", "{{m:", "}}", "at", "__proto__"];
  fuzz(pieces, (template) =>
    from(template, new DotArrayTransformer({ at: [null] }))
      .with("d", new DateTransformer(0, "Europe/Oslo"))
      .with("m", new ModelTransformer({ at: new Date(0) }))
      .toString(),
  );
});
