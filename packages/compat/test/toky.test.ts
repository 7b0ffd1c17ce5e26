import { Token, Toky } from "@infill/compat/toky";
import { describe, expect, it } from "vitest";
import { crash, failure, fuzz } from "./ported.js";

const show = (args) => JSON.stringify(args);
const toky = () => new Toky().register("port", "Vigo").register("g", show);
function counting() {
  let count = 0;
  return new Toky().register("n", () => ++count);
}

describe("registering", () => {
  it("takes a value, a token, a generator object and a function", () => {
    const initials = {
      inject(args) {
        this.words = args;
      },
      generate() {
        return this.words.map((word) => word[0]).join("");
      },
    };
    const filled = new Toky()
      .register("a", "1")
      .register(new Token("b").replacedBy("2"))
      .register(new Token("c").replacedBy(initials))
      .register("d", initials)
      .register("e", { generate: () => 0 })
      .register("f", (args) => args.length)
      .substitute("{a} {b} {c(north,east)} {d(west)} {e} {f(x,y)}");
    expect(filled).toBe("1 2 ne w 0 2");
  });

  it("lets a shorter array leave the higher indexes", () => {
    const indexed = new Toky().register(["a", "b", "c"]).register(["x"]);
    expect(indexed.substitute("{0}{1}{2}")).toBe("xbc");
  });

  it("takes objects and Maps, and the latest wins", () => {
    const many = new Toky().register({ a: "1", b: show });
    expect(many.substitute("{a}{b}")).toBe("1[]");
    expect(many.register(new Map([["a", 2]])).substitute("{a}{b}")).toBe("2[]");
  });

  it.each([
    [["", "x"]],
    [["a", null]],
    [["a"]],
    [["a", {}]],
    [[null]],
    [[new Token("a")]],
    [[["x", null]]],
  ])("refuses %j, and registers no part of it", (args) => {
    const empty = new Toky().ignoreMissingValues();
    expect(() => empty.register(...args)).toThrow(failure("config"));
    expect(empty.substitute("{a}{0}")).toBe("{a}{0}");
  });
});

describe("templates", () => {
  it.each([
    ["", ""],
    ["a } b ( c ) \\{port} ${port}\0", "a } b ( c ) \\Vigo $Vigo\0"],
    ["{g()}{g}", "[][]"],
    ["{g(a,,c)}", '["a","","c"]'],
    ["{g( a , 'b,c' )}", `[" a "," 'b","c' "]`],
    ["{g(a,b)} {g}", '["a","b"] []'],
  ])("fills %j", (template, expected) => {
    expect(toky().substitute(template)).toBe(expected);
  });

  it.each([
    "{",
    "{port",
    "{}",
    "{(a)}",
    "{{port}}",
    "{port)}",
    "{g(a}",
    "{g(a)",
    "{g(a) }",
    "{g(a))}",
    "{g((a))}",
    "{g(,a)}",
    "{g(a,)}",
  ])("refuses %j even when missing values are ignored", (template) => {
    const run = () => toky().ignoreMissingValues().substitute(`ok\n ${template}`);
    expect(run).toThrow(failure("syntax", { line: 2, column: 2 }));
  });

  it("gives null for null", () => {
    expect(toky().substitute(null)).toBe(null);
  });

  it("prints nothing for a generator that gives nothing", () => {
    const silent = new Toky().register({ a: () => null, b: () => {} });
    expect(silent.substitute("[{a}{b}]")).toBe("[]");
  });

  it("lets a generator's error through", () => {
    expect(() => new Toky().register("a", crash).substitute("{a}")).toThrow(RangeError);
  });
});

describe("missing values", () => {
  it("are an error with a suggestion", () => {
    expect(() => toky().substitute("{Port}")).toThrow(failure("missing", { suggestion: "port" }));
  });

  it.each(["constructor", "__proto__", "toString", "generate"])("include %s", (name) => {
    expect(() => toky().substitute(`{${name}}`)).toThrow(failure("missing"));
  });

  it("can be ignored, and minded again", () => {
    const lenient = toky().ignoreMissingValues();
    expect(lenient.substitute("{g(1)} {no} {no()} {no(a, b)}")).toBe('["1"] {no} {no} {no(a, b)}');
    expect(() => lenient.doNotIgnoreMissingValues().substitute("{no}")).toThrow(failure("missing"));
  });
});

describe("caching", () => {
  it("goes by name alone, for one call", () => {
    const cached = counting().enableGeneratorCaching();
    expect(cached.substitute("{n(a)} {n(b)}")).toBe("1 1");
    expect(cached.substitute("{n} {n}")).toBe("2 2");
    expect(cached.disableGeneratorCaching().substitute("{n} {n}")).toBe("3 4");
  });

  it("is off at first", () => {
    expect(counting().substitute("{n} {n}")).toBe("1 2");
  });
});

describe("delimiters", () => {
  it("can all be changed, also after a first use", () => {
    const custom = toky();
    expect(custom.substitute("~g<a/b>!")).toBe("~g<a/b>!");
    custom.withTokenStart("~").withTokenEnd("!").withArgumentDelimiter("/");
    custom.withArgumentStart("<").withArgumentEnd(">");
    expect(custom.substitute("~g<a/b>!")).toBe('["a","b"]');
    expect(custom.substitute("~g<,(x),>! {port}")).toBe('[",(x),"] {port}');
    expect(() => custom.substitute("~g<a/>!")).toThrow(failure("syntax"));
  });

  it("may be equal", () => {
    const percent = toky().withTokenStart("%").withTokenEnd("%");
    expect(percent.substitute("%port%%g(1)%")).toBe('Vigo["1"]');
  });

  it.each([..."|.*\\"])("take %s literally between arguments", (mark) => {
    expect(toky().withArgumentDelimiter(mark).substitute(`{g(ab${mark}c)}`)).toBe('["ab","c"]');
  });

  it.each(["", "${", null])("cannot be %j", (mark) => {
    expect(() => toky().withTokenStart(mark)).toThrow(failure("config"));
  });
});

it("keeps to the limits", () => {
  const big = new Toky().register("a", "x".repeat(2 ** 20));
  expect(() => big.substitute("{a}".repeat(100))).toThrow(failure("limit"));
});

it("survives any template", () => {
  const lenient = toky().ignoreMissingValues();
  fuzz([..."{}(), \n", "g", "port", "{g(", ")}", "{port}"], (text) => lenient.substitute(text));
});
