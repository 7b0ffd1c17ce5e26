import * as entry from "@infill/compat/replace-tags";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { failure, fuzz } from "./ported.js";

const { clearCache, findValueByPath, replaceTags, styles } = entry;

beforeEach(clearCache);

describe("replaceTags", () => {
  it.each([
    [
      "{{a.b}} {{ a[b] }} {{[a][b]}} {{l[0][1]}} {{l.0.1}}",
      { a: { b: 1 }, l: [[0, 2]] },
      "1 1 1 2 2",
    ],
    ["{{0}}{{[1]}}{{0.length}}", ["ab", "c"], "abc2"],
    [
      "{{n}} {{no}} {{ no }} {{a. b}} {{}} {{{z}}} {{x {{z}}",
      { n: null, a: { b: 1 }, z: 0 },
      "{{n}} {{no}} {{ no }} {{a. b}} {{}} {{{z}}} {{x {{z}}",
    ],
    [
      "{{o}} {{d}} {{f}}",
      { o: { x: [1n] }, d: new Date(0), f: false },
      '{"x":[1]} "1970-01-01T00:00:00.000Z" false',
    ],
    ["{{a}}{{b}}", { a: "$&{{b}}", b: 1 }, "$&{{b}}1"],
    ["{{a.b[0]}} {{ab[0]}}", { a: { b: [1] }, ab: [2] }, "1 2"],
    [
      "{{l.pop}} {{l}} {{toString}} {{constructor.name}}",
      { l: [1] },
      "{{l.pop}} [1] {{toString}} {{constructor.name}}",
    ],
    ["{{tide.at}}", '\uFEFF{"tide":{"at":"six"}}', "six"],
  ])("fills %s", (text, values, expected) => {
    expect(replaceTags(text, values)).toBe(expected);
  });

  it("calls a function once for each path, on its owner", () => {
    const berth = vi.fn(function () {
      return { next: this.number + 1 };
    });
    expect(
      replaceTags("{{dock.berth.next}} {{ dock.berth }}", { dock: { number: 4, berth } }),
    ).toBe('5 {"next":5}');
    expect(berth.mock.calls).toEqual([["berth", "dock.berth", "dock.berth.next"]]);
  });

  it("asks onMissingPath once for each path", () => {
    const onMissingPath = vi.fn((path, tag) => ({ a: "?", b: tag })[path]);
    expect(replaceTags("{{a}}{{ a }}{{b}}{{ b }}{{c}}", {}, { onMissingPath })).toBe(
      "??{{b}}{{ b }}undefined",
    );
    expect(onMissingPath).toHaveBeenCalledTimes(3);
  });

  it("lets the errors of callbacks through as they are", () => {
    const fail = () => {
      throw new URIError("mine");
    };
    expect(() => replaceTags("{{a}}", {}, { onMissingPath: fail })).toThrow(URIError);
    expect(() => replaceTags("{{a}}", { a: fail })).toThrow(URIError);
    expect(() => findValueByPath({ b: fail }, "b")).toThrow(URIError);
  });

  it("passes what is not text, and refuses bad JSON without quoting it", () => {
    expect(replaceTags(7, {})).toBe(7);
    expect(() => replaceTags("", "hunter2")).toThrow(
      /^The text of the values is not valid JSON at line 1, column 1$/,
    );
  });

  it.each([
    null,
    { tagPatern: /a/g },
    { onMissingPath: "" },
    { tagPattern: /a/ },
    { tagPattern: "a" },
    { tagPattern: /^a/g },
    { tagPattern: /a$/g },
    { tagStartPattern: /a/ },
    { tagStartPattern: /^a/g },
    { tagEndPattern: /a/ },
    { tagEndPattern: /a\$/ },
    { tagEndPattern: /a$/g },
  ])("refuses the options %o", (options) => {
    expect(() => replaceTags("", {}, options)).toThrow(failure("config"));
  });

  it("ends a circular value in a limit error", () => {
    const ring = {};
    ring.next = ring;
    expect(() => replaceTags("{{next}}", ring)).toThrow(failure("limit"));
  });
});

describe("styles", () => {
  it.each(styles)("$name", (style) => {
    const tag = (path) => style.openingTag + path + style.closingTag;
    const text = `x ${tag(" a.b ")}${tag("c")} ${tag("no")}`;
    const expected = `x 12 ${tag("no")}`;
    const values = { a: { b: 1 }, c: 2 };
    expect(replaceTags(text, values, style)).toBe(expected);
    // A copy of the pattern is run as a pattern, so this shows that the two agree.
    expect(replaceTags(text, values, { ...style, tagPattern: new RegExp(style.tagPattern) })).toBe(
      expected,
    );
    fuzz([style.openingTag, style.closingTag, "a", ".", "[", "]", "\n"], (any) =>
      replaceTags(any, values, style),
    );
  });

  it("takes indexes in square styles, both comment closers, and both spellings of Handlebars", () => {
    const values = { l: [1], _u_: 2 };
    expect(replaceTags("[l[0]] and [l.0]]", values, entry.SquareBrackets)).toBe("1 and 1]");
    expect(replaceTags("[[l[0]]]", values, entry.DoubleSquareBrackets)).toBe("1");
    expect(replaceTags("___u___", values, entry.Dunders)).toBe("2");
    expect(replaceTags("<!-- l.0 --><!--l.0--!>", values, entry.HTMLComments)).toBe("11");
    expect(entry.HandleBars).toBe(entry.Handlebars);
  });

  it("takes custom patterns, wherever they were left", () => {
    const options = {
      tagPattern: /BEGIN.*?END/g,
      tagStartPattern: /^BEGIN/,
      tagEndPattern: /END$/,
    };
    options.tagPattern.lastIndex = 5;
    expect(replaceTags("BEGIN a END.", { a: 1 }, options)).toBe("1.");
  });
});

describe("the cache", () => {
  it("keeps values by path until a call without it", () => {
    expect(replaceTags("{{a}}", { a: 1 }, { cache: true })).toBe("1");
    expect(replaceTags("<<a>>", { a: 2 }, { ...entry.Chevrons, cache: true })).toBe("1");
    expect(replaceTags("{{a}}", { a: 3 })).toBe("3");
    expect(replaceTags("{{a}}", { a: 4 }, { cache: true })).toBe("4");
  });

  it("serves findValueByPath until it is cleared", () => {
    expect(findValueByPath({ a: [null] }, "a[0]")).toBeNull();
    expect(findValueByPath({ a: [2] }, "a.0")).toBeNull();
    clearCache();
    expect(findValueByPath({ a: [2] }, "a.0")).toBe(2);
  });

  it("does not leak from a nested call into the outer one", () => {
    const inner = () => replaceTags("{{a}}", { a: "in" }, { cache: true });
    expect(replaceTags("{{inner}} {{a}}", { inner, a: "out" })).toBe("in out");
  });
});
