import { createEngine } from "@infill/core";
import { standard } from "@infill/preset";
import { assertPlugin } from "@infill/testing";
import { expect, it } from "vitest";

const render = (source, options) => createEngine({ plugins: standard(options) }).render(source);

it.each([
  ['{{ "a" | upper }} {{ range(3) | join("") }} {{ "<" | html }}', "A 012 &lt;"],
  ['{{ (1234) | formatNumber }} {{ (3) | count("child") }}', "1,234 3 children"],
  ['{{ (5) | ru.count("яблоко") }} {{ int(7, 7) }}', "5 яблок 7"],
  [
    '{{ date(0).year }} {{ url("//a.example").host }} {{ file("a.b").extension }}',
    "1970 a.example b",
  ],
])("has every plugin: %s", (source, expected) => expect(render(source)).toBe(expected));

it("keeps the rules for plugins", () =>
  assertPlugin(standard, [
    { template: '{{ unique("int", 1, 9) | count("child") | upper }} {{ now() | date("long") }}' },
    {
      template: '{{ words | shuffle | first | ru.case("dative") }}',
      data: { words: ["дом", "кот"] },
    },
  ]));

it("hands each plugin its options", () => {
  expect(render('{{ date("03/04/2031") }}', { date: { order: "dmy" } })).toBe("2031-04-03");
  const overrides = { plural: { octopus: "octopodes" } };
  expect(render('{{ "octopus" | plural }}', { english: { overrides } })).toBe("octopodes");
  const random = { scope: new Map() };
  expect(render('{{ unique("int", 1, 1) }}', { random })).toBe("1");
  expect(() => render('{{ unique("int", 1, 1) }}', { random })).toThrow(/unique/i);
});

it("refuses options that no plugin would see", () => {
  expect(() => standard({ dates: {} })).toThrow("Did you mean date?");
  expect(() => standard(null)).toThrow(expect.objectContaining({ code: "config" }));
});
