import { expect, it } from "vitest";
import { failure, infill, output, tree, useSandbox } from "./sandbox.js";

useSandbox();

const files = {
  "old/order.hbs": "{{#each items}}{{> parts/row}}{{/each}}",
  "old/parts/row.hbs": "{{name}};",
  "old/note.liquid": "{{ shop | upcase }}",
  "old/logo.css": "a{}",
  "data.json": '{"shop": "it\'s", "items": [{"name": "a=b"}, {"name": "<"}]}',
};

it("converts a folder to templates that the command fills", async () => {
  const { code, err } = await infill("convert old --out-dir new -d data.json", { files });
  expect(code, err).toBe(0);
  expect(err).toMatch(/Converted 3 templates.*the same result.*--missing empty/s);
  expect(tree("new")).toMatchObject({ "logo.css": "a{}", "note.liquid": "{{ shop | upper }}" });
  expect(await output("new/order.hbs -d data.json --missing empty --escape page")).toBe(
    "a=b;&lt;;",
  );
});

it("reads standard input and -t with --from, and prints notes with their places", async () => {
  const { code, out, err } = await infill("convert --from handlebars", { input: "\n {{money a}}" });
  expect([code, out]).toEqual([0, "\n {{ money(a) }}"]);
  expect(err).toMatch(/^<stdin>:2:\d+: Note: .*"money"/);
  expect((await infill(["convert", "-t", "{{a|upcase}}", "--from", "liquid"])).out).toContain(
    "upper",
  );
});

it("tells of a partial that is left, and of one that is not there", async () => {
  const more = { ...files, "old/a.hbs": "{{> parts/row}}{{> gone}}" };
  const { err } = await infill("convert old/a.hbs", { files: more });
  expect(err).toMatch(/row\.hbs, which needs converting too.*"gone" was not found/s);
});

it("shows a difference, and then writes no file", async () => {
  const more = { "a.hbs": "x\n{{list}}", "d.json": '{"list": [1, 2]}' };
  const err = await failure(1, "convert a.hbs -w -d d.json", { files: more });
  expect(err).toContain('line 2, old: "1,2"\n  line 2, new: "[1,2]"');
  expect(tree()).toEqual(more);
});

it.each([
  ["a.hbs", "{{money n unit='€'}}"],
  ["a.liquid", "{{ n | money: unit: '€' }}{{ n | money }}"],
])("lends a plugin to both versions of %s", async (name, source) => {
  const plugin = `export default { name: "shop",
    transformers: { money: ([n, { unit }]) => unit + n }, filters: { money: (n) => n + "!" } }`;
  const more = { [name]: source, "shop.mjs": plugin };
  expect((await infill(`convert ${name} --set n=4`, { files: more })).code).toBe(1);
  const { code, err } = await infill(`convert ${name} --set n=4 --plugin ./shop.mjs`);
  expect(code, err).toBe(0);
});

it("writes nothing if one source does not parse", async () => {
  const more = { ...files, "old/z.liquid": "a\n{% if x %}" };
  expect(await failure(1, "convert old -w", { files: more })).toContain("old/z.liquid:2:1: ");
  expect(tree()).toEqual(more);
});

it("keeps a file's mark and line ends", async () => {
  await infill("convert a.hbs -w", { files: { "a.hbs": "\ufeff{{#if a}}\r\né\r\n{{/if}}\r\n" } });
  expect(tree()["a.hbs"]).toBe("\ufeff{{#if a}}\r\né\r\n{{/if}}\r\n");
});

it.each([
  ["convert data.json", "--from"],
  ["convert old", "--out-dir"],
  ["convert old/order.hbs old/note.liquid", "--out-dir"],
  ["convert old/order.hbs --each data.json", "--each is only for"],
  ["old/order.hbs --from liquid", "--from is only for convert"],
])("refuses %s", async (call, words) => {
  expect(await failure(2, call, { files })).toContain(words);
});

it("still fills a template that is called convert", async () => {
  const more = { convert: "{{ a }}", "a.hbs": "{{a}}" };
  expect(await output("convert --set a=1", { files: more })).toBe("1");
  expect((await infill("convert a.hbs --set a=1")).err).toContain("add --from");
  expect((await infill("convert a.hbs --from handlebars")).out).toBe("{{ a }}");
});
