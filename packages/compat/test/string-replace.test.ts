import { FunctionsHolder, PowerReplace, SimpleReplace } from "@infill/compat/string-replace";
import { describe, expect, it } from "vitest";
import { crash, failure, fuzz } from "./ported.js";

const fill = (template, values, holder) =>
  new PowerReplace(holder).setArray(values).replace(template);

describe.each([SimpleReplace, PowerReplace])("%o", (Replacer) => {
  it("takes values by assignment, whatever their names", () => {
    const replacer = new Replacer();
    replacer.town = "Ely";
    Object.assign(replacer, JSON.parse('{"replace":1,"constructor":2,"__proto__":3}'));
    expect(replacer.replace("#town# #replace##constructor##__proto__#")).toBe("Ely 123");
    expect(replacer).toBeInstanceOf(Replacer);
  });

  it("lets values be read and deleted", () => {
    const replacer = new Replacer().setArray(new Map().set("a", 1).set("b", 2));
    replacer.a++;
    delete replacer.b;
    expect(replacer.getArrayCopy()).toEqual({ a: 2 });
  });

  it("can be extended", () => {
    class Letter extends Replacer {
      template = "Dear #name#";
      write() {
        return this.replace(this.template);
      }
    }
    const letter = Object.assign(new Letter(), { name: "Uma", template: "Hi #name#" });
    expect(letter.write()).toBe("Hi Uma");
  });

  it("never scans a value, and prints as PHP does", () => {
    const replacer = new Replacer().setArray({
      a: "#b#",
      b: true,
      c: false,
      d: null,
      e: 0,
      f: [1],
    });
    expect(replacer.replace("#a# #b# #c# #d# #e# #f#")).toBe("#b# 1   0 [1]");
  });

  it("keeps to the limits", () => {
    const replacer = new Replacer().setArray({ a: "x".repeat(2 ** 20) });
    expect(() => replacer.replace("#a#".repeat(100))).toThrow(failure("limit"));
  });
});

describe("SimpleReplace", () => {
  it("leaves all else alone, and starts over with setArray", () => {
    const simple = new SimpleReplace().setArray({ old: 1 }).setArray({ seat: 4 });
    expect(simple.replace("coach #2, #seat# #old# #Seat#")).toBe("coach #2, 4 #old# #Seat#");
  });

  it.each([
    ["[[%s]]", "[[a]] #a#", "1 #a#"],
    ["%%%s%%", "%a%", "1"],
    ["<%1$s></%1$s>", "<a></a>", "1"],
  ])("takes the marker %s", (marker, template, expected) => {
    const simple = new SimpleReplace().setArray({ a: 1 }).setMarkerTemplate(marker);
    expect(simple.replace(template)).toBe(expected);
  });

  it.each(["[[]]", "%%s", "%s%", null])("refuses the marker %j", (marker) => {
    expect(() => new SimpleReplace().setMarkerTemplate(marker)).toThrow(failure("config"));
  });
});

describe("PowerReplace", () => {
  const values = {
    Дом: "house",
    "a.b": "dot",
    "m[k]": "flat",
    m: { k: "nested", Mixed: { Case: "found" } },
    list: [{ n: "first" }, ["x", "y"]],
    word: "text",
  };

  it.each([
    ["one # stays", "one # stays"],
    ["gate #2 or\n#3", "gate 3"],
    ["##word##", "#text#"],
    ["# word#|#дом#|#Дом#", "||house"],
    ["#a.b# #M[K]#", "dot flat"],
    ["#m[Mixed][Case]# #M[MIXED][case]#", "found found"],
    ["#list[0][n]# #list[][n]# #list[1][]#", "first first x"],
    ["#list[1[0]]##list[1]x##list[1##[1]#", ""],
    ["#list[length]##word[0]##m[constructor]##toString#", ""],
    ["#word:constructor:__proto__:raw:::nope(1)#", "text"],
  ])("fills %j", (template, expected) => {
    expect(fill(template, values)).toBe(expected);
  });

  it("adds with setArray, and the last spelling of a key wins", () => {
    const power = new PowerReplace().set("A", 1).setArray({ b: 2 });
    power.B = 3;
    expect(power.replace("#a##b#")).toBe("13");
  });

  it.each([
    ["%([^%]+)%", "%word:prefix(#)%"],
    ["\\%(.+?)\\%", "%word:prefix(#)%"],
    ["(?:<|«)var (.+?)>", "«VAR word:prefix(#)>"],
    [/\{(.+?)\}/y, "{word:prefix(#)}"],
  ])("takes the marker %s", (marker, template) => {
    const power = new PowerReplace().setArray(values).setMarkerTemplate(marker);
    expect(power.replace(`${template} ${template}`)).toBe("#text #text");
  });

  it.each(["%.+%", "(", /x/, null])("refuses the marker %s", (marker) => {
    expect(() => new PowerReplace().setMarkerTemplate(marker)).toThrow(failure("config"));
  });

  it("takes another function separator", () => {
    const power = new PowerReplace().set("a:b", "x").setFunctionSeparator("|");
    expect(power.replace("#a:b|prefix(|)|postfix(:)#")).toBe("|x:");
    expect(() => power.setFunctionSeparator("")).toThrow(failure("config"));
  });
});

describe("arguments", () => {
  const holder = new FunctionsHolder().addFunction("args", (_, ...args) => JSON.stringify(args));

  it.each([
    ["args", []],
    [" args ( ) ", []],
    ["args( a , b c )", ["a", "b c"]],
    ['args(", ", \':\', "(", ")")', [", ", ":", "(", ")"]],
    ["args(\"'\", '\"')", ["'", '"']],
    ['args(0, "", , x)', ["0", "", "", "x"]],
    ["args(it's, 'it's')", ["it's", "it's"]],
    ["args(f(x, y), 12:30)", ["f(x, y)", "12:30"]],
    ["args(:))", [":)"]],
    ["args(\u00a0)", ["\u00a0"]],
    ['args("open', ['"open']],
  ])("%s", (call, expected) => {
    expect(JSON.parse(fill(`#v:${call}#`, { v: 1 }, holder))).toEqual(expected);
  });

  it("do not swallow the next function", () => {
    expect(fill("#v:prefix(l'):postfix(!)#", { v: "eau" })).toBe("l'eau!");
  });
});

describe("functions", () => {
  it.each([
    ["escape", `<a href="x">'&amp;'`, "&lt;a href=&quot;x&quot;&gt;&#039;&amp;amp;&#039;"],
    ["escape", "&#39;", "&amp;#39;"],
    ["prefix(+):postfix(!)", 0, "0"],
    ["prefix(+):postfix(!)", "", ""],
    ["prefix(+):postfix(!)", "0.0", "+0.0!"],
    ["prefix(+):postfix(!)", true, "+1!"],
    ["addcomma", "0", ""],
    ["addcomma", [], ""],
    ["comma", " ", ",  "],
    ["maxlen(3)", "a🍐c", "a🍐c"],
    ['masxlen("3")', "abcd", ""],
    ["maxlen(0)", "a", ""],
    ["maxlen", "a".repeat(100), "a".repeat(100)],
    ["maxlen", "a".repeat(101), ""],
    ["printf(%'*6s)", " ab ", "****ab"],
    ["printf(%x)", 255, "ff"],
    ["printf(%d)", "12.9 kg", "12"],
    ["printf(%.1f)", "none", "0.0"],
    ["printf(%1$s=%1$03d)", "07", "07=007"],
    ["printf(%d)", "12345678901234567", "12345678901234567"],
    ["printf(%d)", 0, ""],
    ["printf", "x", ""],
    ["plural(ox, oxen)", 1.5, "ox"],
    ["plural(ox, oxen)", "1 pair", "ox"],
    ["plural(ox, oxen)", -1, "oxen"],
    ["plural(ox, oxen)", null, "oxen"],
    ["plural(ox, oxen)", false, ""],
    ['plural("", s)', 2, "s"],
    ["pluralrus(дом, дома, домов)", -21, "дом"],
    ["pluralrus(дом, дома, домов)", "104", "дома"],
    ["pluralrus(дом, дома, домов)", 114, "домов"],
    ["showIfEqual(1e1, yes, no)", "10.0", "yes"],
    ["showIfEqual(any, yes, no)", true, "yes"],
    ["showIfEqual(10, yes, no)", "10 m", "no"],
    ["showIfEqual(10, yes)", 11, ""],
    ["showIfEqual(10, yes, no)", 0, ""],
    ["showIfEqual(0, yes, no)", 0, "yes"],
    ["showIfEqual(0, yes, no)", "", ""],
    ["showIfEqual(9007199254740993, yes, no)", "9007199254740992", "no"],
  ])("%s of %j", (call, value, expected) => {
    expect(fill(`#v:${call}#`, { v: value })).toBe(expected);
  });

  it.each(["printf(%s %s)", "printf(%2$s)", "printf(%q)", "maxlen(long)"])("refuses %s", (call) => {
    expect(() => fill(`a #v:${call}#`, { v: 1 })).toThrow(failure("plugin", { column: 3 }));
  });

  it("count commas through one text", () => {
    const power = new PowerReplace().setArray({ a: "a", e: "" });
    expect(power.replace("#a:addcomma##a:addcomma(1)#")).toBe(", a, a");
    expect(power.replace("#e:addcomma(1)##a:addcomma(false)#")).toBe("a");
    expect(power.replace("#a:comma(1)##e:comma(1, 1)##a:comma(1)#")).toBe("aa");
    expect(power.replace("#a:comma(1)##gone:comma(1, 1)##a:comma(1)#")).toBe("a, a");
    expect(power.replace("#a:comma(0, 1)#")).toBe(", a");
  });

  it.each(["showIfOtherNotEmpty", "showIfOtherValueNotEmpty"])("include %s", (name) => {
    const values = { v: "x", box: { Full: 3, bare: 0 } };
    const calls = ["(BOX[full])", "(box[bare])", "(gone)", ""];
    expect(calls.map((args) => fill(`#v:${name}${args}#`, values))).toEqual(["x", "", "", "x"]);
  });

  it("may be custom, in any case, added late, and in place of a built-in one", () => {
    const holder = new FunctionsHolder();
    const power = new PowerReplace(holder).set("v", "ab");
    holder.addFunction("inBetween", (text, mark = "-") => [...text].join(mark));
    holder.addFunction("ESCAPE", () => null);
    expect(power.replace("#V:INBETWEEN(+)# #v:inbetween# #v:escape:plural(a, z)#")).toBe(
      "a+b a-b z",
    );
    expect(fill("#v:escape#", { v: "<" })).toBe("&lt;");
  });

  it("let a custom one's error through, and bound its arguments", () => {
    const holder = new FunctionsHolder().addFunction("f", crash);
    expect(() => fill("#v:f#", { v: 1 }, holder)).toThrow(RangeError);
    expect(() => fill(`#v:f(${",".repeat(10_000)})#`, { v: 1 }, holder)).toThrow(failure("limit"));
  });

  it("refuse a wrong set-up", () => {
    expect(() => new FunctionsHolder().addFunction("f", "strrev")).toThrow(failure("config"));
    expect(() => new PowerReplace({ f: () => 1 })).toThrow(failure("config"));
  });

  it.each([
    ["a huge width", "#v:printf(%999999999s)#"],
    ["doubling", `#v${":printf(%1$s%1$s)".repeat(40)}#`],
  ])("stop at %s", (_, template) => {
    expect(() => fill(template, { v: "x" })).toThrow(failure("limit"));
  });
});

it("survives any template", () => {
  const names = ["printf", "maxlen", "plural", "pluralrus", "comma", "showIfEqual", "escape"];
  const pieces = [..."##:(),\"' %sd1.$[]", "#v", "#m", "#n", ")#", ...names.map((n) => `:${n}(`)];
  fuzz(pieces, (template) => fill(template, { v: "1e999", m: { s: [1] }, n: Number.NaN }));
});
