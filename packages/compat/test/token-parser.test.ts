import TokenParser from "@infill/compat/token-parser";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const data = {
  a: 1,
  b: 2,
  s: "x",
  nil: null,
  none: [],
  list: [5, 6],
  side: "Left",
  doorLeft: "open",
  path: "box.size",
  code: "a+b",
  tagged: "$&[a]",
  größe: 9,
  double: (n) => n * 2,
  box: {
    size: 3,
    area() {
      return this.size ** 2;
    },
  },
};

function parser(cache) {
  const made = new TokenParser(cache);
  made.init();
  made.filter("show", (...args) => args.map(String).join("/"));
  return made;
}

describe("replace", () => {
  it.each([
    ["a\r\n[s] ] [box.size][\nlist.1\n] [größe] [a", "a\r\nx ] 36 9 1"],
    [
      "[no] [no.x] [] [nil] [box] [list] [tagged]",
      "undefined undefined undefined null [object Object] 5,6 $&[a]",
    ],
    [
      "[door[side]] [list.[a]] [list[a]] [[path]] [[a]+[b]] [1[a]] [[nil]]",
      "open 6 undefined 3 3 11 null",
    ],
    ['["<[s]\\u0041\\n>"] [[code]] ["[code]"]', "<xA\n> undefined a+b"],
    [
      "[a+b*3] [(a+b)*3] [7%b/b] [-a] [no+1] [no-a] [my-key] [s+nil] [no*2]",
      "7 9 0.5 -1 1 -1 0 xnull NaN",
    ],
    [
      '[a=="1"] [a==="1"] [a!=b] [a<b] [a>=b] [!none] [box==box]',
      "true false true true false false true",
    ],
    ['[none?"y":"n"] [no||nil] [nil&&a] [a&&s] [0||no]', "y null null x undefined"],
    ["[a||(z=1)][no&&(z=2)][a?0:z=3][z]", "1undefined0undefined"],
    [
      '[no|show] [a|show:b+1:"q"|show:nil] [(a|show)+1] [a|[side?"show":0]]',
      "undefined 1/3/q/null 11 1",
    ],
    ["[double(b)] [box.area()] [no()] [box.no()] [s.length]", "4 9 undefined undefined 1"],
    ['[{k: no, "l": {m: 2},}.l.m] [z=5;z+1][z] [p.q=1;p.q] [list.2=7;list]', "2 65 1 5,6,7"],
    [
      "[toString] [s.constructor] [box.__proto__] [double.prototype] [this]",
      "undefined undefined undefined undefined undefined",
    ],
  ])("fills %s", (text, expected) => {
    expect(parser().replace(text, data)).toBe(expected);
    expect(parser(false).replace(text, data)).toBe(expected);
  });

  it.each([
    "[a b]",
    "[a+]",
    "[a?b]",
    '["a]"]',
    "[a&b]",
    "[a**b]",
    "[~a]",
    "[1=2]",
    "[a|]",
    "[{a}]",
    "[(a]",
    "[a,b]",
  ])("refuses %s, with its place", (text) => {
    expect(() => parser().replace(`\n ${text}`, data)).toThrow(
      failure("syntax", { line: 2, column: 2 }),
    );
  });

  it("explains what cannot be called", () => {
    expect(() => parser().replace("[a|shw]", data)).toThrow(
      failure("unknown-filter", { suggestion: "show" }),
    );
    expect(() => parser().replace("[list.pop()]", data)).toThrow("inherited");
    expect(() => parser().replace("[a()]", data)).toThrow(failure("plugin"));
    expect(() => parser().replace("[f()]", { f: () => decodeURI("%") })).toThrow(URIError);
  });

  it("merges contexts deeply, and changes none", () => {
    const contexts = [
      { o: { a: 1 }, l: [1, 2], u: 1 },
      null,
      { o: { b: 2 }, l: [9], u: undefined },
    ];
    const before = structuredClone(contexts);
    expect(parser().replace("[o.a][o.b] [l] [u] [o.a=3][l.0=4]", ...contexts)).toBe("12 9,2 1 34");
    expect(contexts).toEqual(before);
  });

  it("assigns to no prototype", () => {
    expect(parser().replace("[__proto__.leak=1][constructor.prototype.leak=2][leak]", {})).toBe(
      "12undefined",
    );
    expect({}.leak).toBeUndefined();
    expect(() => parser().replace("[day.x=1]", { day: new Date() })).toThrow(failure("plugin"));
  });

  it.each(
    [
      "[".repeat(1e4),
      `[${"(".repeat(1e4)}]`,
      `[${"!".repeat(1e4)}a]`,
      `[${"{a:".repeat(1e4)}]`,
      `[a${"+a".repeat(1e4)}]`,
      `[a${".a".repeat(1e4)}]`,
      `[a${"|show".repeat(1e4)}]`,
      `[${"a?a:".repeat(1e4)}a]`,
      `[${"!".repeat(60)}`.repeat(60),
      `[${"s=s+s;".repeat(40)}]`,
      `[${"list.0=list;list.1=list;".repeat(30)}list]`,
    ].map((text) => [text.slice(0, 12), text]),
  )("ends %s… in a limit error", (_, text) => {
    expect(() => parser().replace(text, data)).toThrow(failure("limit"));
  });

  it("survives any text", () => {
    const pieces = [
      ..."[]()[]{}|:;,.?=+-!\"'\\ 1",
      "&&",
      "<",
      "a",
      "box",
      "list",
      "double",
      "show",
      "\uFFFC",
    ];
    const fuzzed = parser();
    fuzz(pieces, (text) => fuzzed.replace(`[${text}`, data));
  });
});

describe("the rest of the interface", () => {
  it("gets and replaces filters, also for texts already read", () => {
    const made = parser();
    const compiled = made.compile("[a|show]");
    const next = () => "new";
    expect(made.filter("show", next)).toBe(next);
    expect([made.filter("show"), made.filter("toString")]).toEqual([next, undefined]);
    expect(compiled.replace(data)).toBe("new");
  });

  it("scans and parses", () => {
    const lexemes = parser().scan("=[a]");
    expect(lexemes).toEqual([
      { type: "STRING", value: "=" },
      { type: "EXPRESSION" },
      { type: "STRING", value: "a" },
      { type: "/EXPRESSION" },
    ]);
    expect(
      parser()
        .parse(lexemes)
        .map((node) => node.replace(data)),
    ).toEqual(["=", "1"]);
  });

  it("lets handlers deal with throwError, until they are removed", () => {
    const made = parser();
    const [handles, ignores] = [(message) => message === "soft", () => false];
    made.addErrorHandler(handles);
    made.addErrorHandler(ignores);
    expect(made.throwError("soft")).toBe(true);
    made.removeErrorHandler(handles);
    expect(() => made.throwError("soft")).toThrow("soft");
  });
});
