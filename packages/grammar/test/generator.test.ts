import { createEngine } from "@infill/core";
import { text } from "@infill/filters";
import { createGenerator, grammar } from "@infill/grammar";
import { expect, it } from "vitest";

const slow = { name: "slow", transformers: { slow: async () => "late" } };
const rules = {
  size: ["big", "small"],
  beast: ["bear", "{{ seal() }}"],
  seal: "seal",
  hero: "Ada",
};
const engine = createEngine({ plugins: [grammar(rules), text(), slow] });
const templates = [
  "The {{ size() }} {{ beast() | upper }}",
  "{{ hero() }} and {{ hero() }}",
  "{{ hero() }} of {{ town }}",
];
const generator = (options) => createGenerator({ engine, templates, ...options });
const many = (make, provided) =>
  Array.from({ length: 100 }, (_, seed) => make.generate(provided, { seed }));

it("gives the text, the template and its own picks before filters", () => {
  const make = generator({ templates: [templates[0]] });
  expect(many(make, { size: "vast" })).toContainEqual({
    text: "The vast SEAL",
    template: templates[0],
    picks: [
      { name: "size", text: "vast", provided: true },
      { name: "beast", text: "seal", provided: false },
    ],
  });
});

it("uses provided values once each, in order, as plain text, and then draws", () => {
  const make = generator({ templates: ["{{ hero({ times: 3 }) }}"] });
  const provided = { hero: ["{{ size() }}", 0] };
  expect(make.generate(provided).text).toBe("{{ size() }} 0 Ada");
  expect(provided.hero).toHaveLength(2);
});

it.each([
  [{}, {}, [0, 1, 2]],
  [{ mandatory: ["hero", "town"] }, {}, [0]],
  [{ mandatory: ["hero", "town"] }, { hero: "Bo", town: null }, [0]],
  [{ mandatory: ["hero", "town"] }, { hero: "Bo", town: "Ur" }, [0, 2]],
  [{ mandatory: ["hero", "town"] }, { hero: ["Bo", "Cy"] }, [0, 1]],
  [{ useAllProvided: true }, { hero: "Bo" }, [1, 2]],
  [{ useAllProvided: true }, { hero: ["Bo", "Cy"] }, [1]],
  [{ useAllProvided: true }, { town: "Ur" }, [2]],
  [{ useAllProvided: true }, { town: "Ur", size: "vast" }, []],
])("with %j and %j, finds the templates %j", (options, provided, wanted) => {
  expect(generator(options).fitting(provided)).toEqual(wanted.map((index) => templates[index]));
});

it("draws among those that fit, as the seed says", () => {
  const draw = () => many(generator({ mandatory: ["town"] }), {});
  expect(new Set(draw().map(({ template }) => template))).toEqual(new Set(templates.slice(0, 2)));
  expect(draw()).toEqual(draw());
});

it("alliterates with drawn and provided picks", () => {
  const make = generator({ templates: [templates[0]], alliterate: true });
  const texts = (provided) => [...new Set(many(make, provided).map(({ text }) => text))].sort();
  expect(texts()).toEqual(["The big BEAR", "The small SEAL"]);
  expect(texts({ size: "Sly" })).toEqual(["The Sly SEAL"]);
});

it("waits for plugins", async () => {
  const make = generator({ templates: ["{{ slow() ? hero() : 0 }} {{ hero() }}"] });
  expect((await make.generateAsync({ hero: "Bo" })).text).toBe("Bo Ada");
});

it("says what is wrong", () => {
  expect(() => generator({ useAllProvided: true }).generate({ pet: "secret" })).toThrow(
    "No template fits the names provided (pet)",
  );
  const twice = generator({ templates: ["{{ hero({ times: 2 }) }}"], mandatory: ["hero"] });
  expect(() => twice.generate({ hero: "Bo" })).toThrow('No value is left for the mandatory "hero"');
  expect(() => generator({ templates: ["{{ nope() }}"] })).toThrow("templates[0]:1:1");
  expect(() => generator({ templates: [] })).toThrow('"templates" must');
  expect(() => generator({ engine: undefined })).toThrow('"engine" must');
  expect(() => generator({ mandatory: "hero" })).toThrow('"mandatory" must');
  expect(() => generator({ useAll: true })).toThrow('Unknown option "useAll"');
});
