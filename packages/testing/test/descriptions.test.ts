import { assertDescriptions } from "@infill/testing";
import { expect, it } from "vitest";

const honest = {
  example: '{{ "Ada Lovelace" | word(1) }}',
  input: ["string"],
  args: [{ name: "index", takes: ["integer"], min: 0 }],
  gives: { either: ["string", "missing"] },
};
const word = (text, [index]) => {
  if (index === undefined) throw new Error("which?");
  return text.split(" ")[index];
};
const check = (description, run = word, samples = undefined) =>
  assertDescriptions(
    () => ({
      name: "words",
      filters: { word: run },
      describes: { filters: { word: description } },
    }),
    samples,
  );

it("accepts a true description, also of an async function", async () => {
  await expect(check(honest)).resolves.toBeUndefined();
  await expect(check(honest, async (...args) => word(...args))).resolves.toBeUndefined();
});

it.each([
  [{ gives: "string" }, '"" | word(1) gives missing, but "gives" is "string"'],
  [{ gives: { list: "string" } }, 'gives "Lovelace"'],
  [{ input: ["list"] }, 'works, but "input" does not allow it'],
  [{ input: ["string", "list"] }, '"input" has list, but every one that was tried is refused'],
  [{ args: [] }, "too many arguments"],
  [{ args: [{ name: "index", takes: ["boolean"] }] }, "Expected true or false"],
  [{ args: [{ ...honest.args[0], optional: true }] }, 'fails, but "args" requires no more'],
  [{ args: [{ ...honest.args[0], check: () => JSON.parse("") }] }, '"args" does not allow it'],
  [{ example: "{{ name | word(0) }}" }, "its example gives the error missing"],
  [{ example: undefined }, "no example or sample calls it"],
])("finds the lie in %j", (lie, message) =>
  expect(check({ ...honest, ...lie })).rejects.toThrow(message),
);

it("takes calls from samples too", async () => {
  const samples = [{ template: "{{ name | word(0) }}", data: { name: "Ada" } }];
  await expect(check({ ...honest, example: undefined }, word, samples)).resolves.toBeUndefined();
});

it("refuses a description without a function, and a plugin without descriptions", async () => {
  const ghost = { name: "ghost", describes: { transformers: { boo: {} } } };
  await expect(assertDescriptions(() => ghost)).rejects.toThrow("boo: it is described, but not");
  await expect(assertDescriptions(() => ({ name: "mute" }))).rejects.toThrow("describes nothing");
});
