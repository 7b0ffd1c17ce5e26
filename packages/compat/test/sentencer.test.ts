import shared, { configure, make, use } from "@infill/compat/sentencer";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const fail = () => {
  throw new URIError("mine");
};
const actions = {
  echo: (...args) => JSON.stringify(args),
  tag: () => "$& {{ nil }}",
  nil: () => null,
  nothing() {},
  later: () => () => "called",
  viaThis() {
    return this.tag().length;
  },
  fail,
};

describe("sentencer", () => {
  it("has words of its own, also in place of empty lists", () => {
    const template = "{{ noun }}|{{ a_noun }}|{{ nouns }}|{{ adjective }}|{{ an_adjective }}";
    for (const sentencer of [shared, use(), use({ nounList: [], adjectiveList: [] })]) {
      expect(sentencer.make(template)).toMatch(/^\w+\|an? \w+\|\w+\|\w+\|an? \w+$/);
    }
    expect(new Set(make("{{noun}} ".repeat(50)).split(" ")).size).toBeGreaterThan(20);
  });

  it("inflects the words that it is given, which are not templates", () => {
    const sentencer = use({ nounList: ["quiz"], adjectiveList: ["honest"] });
    expect(sentencer.make("{{a_noun}}, {{nouns}}, {{an_adjective}}")).toBe(
      "a quiz, quizzes, an honest",
    );
    sentencer.configure({ nounList: ["{{ adjective }}"] });
    expect(sentencer.make("{{noun}} {{adjective}}")).toBe("{{ adjective }} honest");
  });

  it("lets noun change a_noun but not nouns", () => {
    const sentencer = use({ nounList: ["mouse"], actions: { noun: () => "owl" } });
    expect(sentencer.make("{{a_noun}} {{nouns}}")).toBe("an owl mice");
  });

  it("merges actions into one instance only", () => {
    configure({ actions: { one: () => 1 } });
    configure({ actions: { two: () => 2 } });
    shared.actions.three = () => 3;
    expect(make("{{one}}{{two}}{{three}}")).toBe("123");
    expect(use().make("{{one}}")).toBe("{{ one }}");
  });

  it.each([
    ['{{ echo(1, 0x10, , true, "a,b") }}', '[1,16,0,"true","\\"a","b\\""]'],
    ["{{echo(a (b) c)}}", '["a (b) c"]'],
    [
      "{{no}}|{{no(1)}}|{{echo()}}|{{toString}}|{{fail(1)}}",
      "{{ no }}||{{ echo() }}|{{ toString }}|",
    ],
    ["{{tag}} {{nil}} {{nothing}} {{later}} {{viaThis}}", "$& {{ nil }} null undefined called 12"],
    ["{{x {{nil}} {{{nil}}} {{nil\n}} {{nil", "{{ x {{nil }} {{ {nil }}} {{nil\n}} {{nil"],
  ])("makes %s", (template, expected) => {
    expect(use({ actions }).make(template)).toBe(expected);
  });

  it("lets the error of a bare action through, and refuses bad lists", () => {
    expect(() => use({ actions }).make("{{fail}}")).toThrow(URIError);
    expect(() => use({ nounList: "owl" })).toThrow(failure("config"));
  });

  it("survives any text", () => {
    fuzz(["{{", "}}", "(", ")", ",", "echo", "noun", " ", "\n"], use({ actions }).make);
  });
});
