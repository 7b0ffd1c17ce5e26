import TextManager, {
  createDefaultTextManager,
  insertParams,
  noTextFallback,
} from "@infill/compat/text-manager";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const fill = (text, parameters) => insertParams("code", text, parameters);

describe("TextManager", () => {
  it("gives texts with parameters by name or position, and else the code", () => {
    const manager = createDefaultTextManager();
    manager.addTexts("gate", { shut: "Shut", opens: "Opens at {{0}}", bay: "Bay {{n}}", none: "" });
    expect(manager.getText("shut")).toBe("Shut");
    expect(manager.getText("opens", ["noon"])).toBe("Opens at noon");
    expect(manager.getText("bay", { n: 4 })).toBe("Bay 4");
    for (const code of ["none", "other", "toString", "__proto__"])
      expect(manager.getText(code)).toBe(code);
  });

  it("ignores a known id, and lets a new one overwrite codes", () => {
    const manager = new TextManager();
    manager.addTexts("first", { a: "1" });
    manager.addTexts("first", { a: "2", b: "2" });
    expect([manager.getText("a"), manager.getText("b")]).toEqual(["1", ""]);
    manager.addTexts("second", JSON.parse('{"a":"3","__proto__":"4"}'));
    expect([manager.getText("a"), manager.getText("__proto__")]).toEqual(["3", "4"]);
    expect(manager.keys).toEqual(["first", "second"]);
  });

  it("runs middleware first to last, with the code, the text and the parameters", () => {
    const manager = new TextManager([
      (...args) => JSON.stringify(args),
      (_, text) => `<${text}>`,
      noTextFallback,
    ]);
    expect(manager.getText("k", [1])).toBe('<["k","",[1]]>');
  });

  it("refuses what is not middleware or texts", () => {
    expect(() => new TextManager([1])).toThrow(failure("config"));
    expect(() => new TextManager().addTexts("id", null)).toThrow(failure("config"));
  });
});

describe("insertParams", () => {
  it.each([
    ["{{a}}{{b}} {{a}}", { a: 1, b: 2, unused: 3 }, "12 1"],
    ["{{a}} {{ a }} {{b}} {{a.x}}", { a: { x: 1 } }, "[object Object] {{ a }} {{b}} {{a.x}}"],
    [
      "{{a}} {{b}} {{c}} {{d}}",
      { a: null, b: undefined, c: [1, [2]], d: false },
      "null undefined 1,2 false",
    ],
    ["{{a}} {{b}}", { a: "$& {{b}}", b: "$$" }, "$& {{b}} $$"],
    ["{{x {{a}} {{{a}}} {{a", { a: 1 }, "{{x 1 {1} {{a"],
    ["{{length}} {{toString}} {{1}}", ["x", "y"], "{{length}} {{toString}} y"],
    ["{{a}}", { a: Object.create(null) }, "[object Object]"],
    ["{{a}}", { a: Math.abs }, String(Math.abs)],
    ["{{0}}", undefined, "{{0}}"],
  ])("fills %s", (text, parameters, expected) => {
    expect(fill(text, parameters)).toBe(expected);
  });

  it("ends a circular or doubled list in a limit error", () => {
    const ring = [];
    ring.push(ring);
    let doubled = ["x"];
    for (let i = 0; i < 40; i++) doubled = [doubled, doubled];
    for (const a of [ring, doubled]) expect(() => fill("{{a}}", { a })).toThrow(failure("limit"));
  });

  it("survives any text", () => {
    fuzz(["{{", "}}", "{", "}", "a", "0", " ", "__proto__"], (text) =>
      fill(text, { a: [1], 0: null }),
    );
  });
});
