import { expect, it } from "vitest";
import { suggestAt } from "../src/editor/suggest.js";

const vocabulary = {
  data: { user: { name: "Ada" }, tags: ["a"], "Order No.": 1 },
  filters: [{ name: "upper", plugin: "text" }],
  transformers: [{ name: "now", plugin: "date" }],
};

/** Suggests at the `^` in a text. */
function suggest(marked, dialect = {}) {
  const [text, cursor] = [marked.replace("^", ""), marked.indexOf("^")];
  const found = suggestAt(text, cursor, { open: "{{", close: "}}", ...dialect }, vocabulary);
  return (
    found && {
      word: text.slice(found.from, cursor),
      labels: found.suggestions.map(({ label }) => label),
    }
  );
}

it("offers paths, transformers and providers for an operand", () => {
  expect(suggest("{{ ^").labels).toEqual([
    ...["user", "tags", '$["Order No."]', "user.name", "tags[0]", "tags.length"],
    ...["now", "faker.", "chance."],
  ]);
});

it.each([
  ["{{ user.n^", "user.n", "user.name"],
  ["{{ user.^ }}", "user.", "user.name"],
  ["{{ tags[0].x^ }}", "tags[0].x", "tags[0]"],
  ["{{ tags[us^", "us", "user"],
  ["{{ a ?? no^", "no", "now"],
  ["{{ a | join('|', us^", "us", "user"],
  ["{{ a |^", "", "upper"],
  ["{{ a }} {{ 'it' | ru.c^ }}", "ru.c", "upper"],
  ["{{ 1 as hero }} {{ h^", "h", "hero"],
])("completes %s", (text, word, label) => {
  expect(suggest(text)).toEqual({ word, labels: expect.arrayContaining([label]) });
});

it.each(["us^", "{{ a }} us^", "{{ a b }} us^", "{{ 'us^", '{{ a ?? "us^" }}', "{{ a as us^"])(
  "is silent at %s",
  (text) => expect(suggest(text)).toBeUndefined(),
);

it("follows the delimiters", () => {
  const percent = { open: "%", close: "%" };
  expect(suggest("%a% us^", percent)).toBeUndefined();
  expect(suggest("%a% %us^", percent).word).toBe("us");
});

it("writes paths as a JSON string needs them", () => {
  const found = suggest('{ "{{#each pick(\\"a\\", ^": 1 }', { isJson: true });
  expect(found.labels).toContain('$[\\"Order No.\\"]');
});
