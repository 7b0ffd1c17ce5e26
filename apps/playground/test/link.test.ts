import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ShareError } from "../src/share/error.js";
import { fromFragment, toFragment } from "../src/share/link.js";
import { BLANK } from "../src/sketch.js";
import links from "./fixtures/links.json";
import { outcomeOf } from "./outcome.js";

const pack = (value, version = 2) =>
  `#v${version}.${deflateSync(JSON.stringify(value)).toString("base64url")}`;
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 50) };

it.each(links)("still opens the stored link: $name", async ({ fragment, output }) => {
  const sketch = await fromFragment(fragment);
  expect(sketch).toMatchObject(
    JSON.parse(inflateSync(Buffer.from(fragment.slice(4), "base64url"))),
  );
  expect((await outcomeOf(sketch)).text).toBe(output);
});

it("carries any text, in characters that survive a chat or a mail", async () => {
  const property = fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
    const sketch = {
      ...BLANK,
      template: `${text}\ud800`,
      includes: { [text]: text },
      data: text,
      seed: text,
    };
    const fragment = await toFragment(sketch);
    expect(fragment).toMatch(/^#v2\.[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(sketch);
  });
  await fc.assert(property, runs);
});

it("never opens a changed or shortened link as something else", async () => {
  const { fragment } = links[0];
  const sketch = await fromFragment(fragment);
  const places = fc.nat(fragment.length - 1);
  const property = fc.asyncProperty(places, fc.string({ maxLength: 1 }), async (at, char) => {
    await expect(fromFragment(fragment.slice(0, at))).rejects.toThrow("damaged");
    const changed = fragment.slice(0, at) + char + fragment.slice(at + 1);
    const opened = await fromFragment(changed).catch((error) => error);
    if (!(opened instanceof ShareError)) expect(opened).toEqual(sketch);
  });
  await fc.assert(property, runs);
});

it.each([
  ["no version", "#section", "damaged"],
  ["no sketch", pack(null), "damaged"],
  ["a field of the wrong type", pack({ ...BLANK, template: 1 }), "damaged"],
  ["more than it may hold", pack({ ...BLANK, data: " ".repeat(2 ** 21) }), "damaged"],
  ["a later version", "#v3.anything", "newer"],
  ["an unknown field", pack({ ...BLANK, colour: "red" }), "newer"],
  ["a field that its version had not", pack(BLANK, 1), "newer"],
  ["includes that are no texts", pack({ ...BLANK, includes: { a: 1 } }), "damaged"],
  ["includes in a list", pack({ ...BLANK, includes: ["a"] }), "damaged"],
  ["an unknown choice", pack({ ...BLANK, format: "yaml" }), "newer"],
])("refuses a link with %s", async (_, fragment, message) => {
  await expect(fromFragment(fragment)).rejects.toThrow(message);
});

it("makes no link that it would not open", async () => {
  await expect(toFragment({ ...BLANK, data: " ".repeat(2 ** 20) })).rejects.toThrow("too large");
});
