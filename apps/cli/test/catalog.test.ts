import { expect, it } from "vitest";
import { failure, infill, useSandbox } from "./sandbox.js";

useSandbox();

const json = (value) => JSON.stringify(value, null, 2);

async function listed(files, flags = "") {
  const { code, out } = await infill(`check --catalog l --json${flags}`, { files });
  return [code, ...JSON.parse(out).map((it) => `${it.file}:${it.line} ${it.code} ${it.key}`)];
}

it("checks native messages in JSON and YAML", async () => {
  const files = {
    "l/en.json": json({ cart: { hi: "Hi {{ name | upper }}", pay: "Pay" }, bye: "Bye" }),
    "l/pt_BR.yml": "pt-BR:\n  bye: '{{ a | nope }}'\n  cart:\n    hi: Oi {{ nome }}\n",
  };
  expect(await listed(files)).toEqual([
    1,
    "l/pt_BR.yml:2 syntax bye",
    "l/pt_BR.yml:3 missing-key cart.pay",
    "l/pt_BR.yml:4 variables cart.hi",
  ]);
});

it("checks ARB files as ICU", async () => {
  const cups = "{n, plural, one {# cup} other {# cups}}";
  const files = {
    "l/app_en.arb": json({ "@@locale": "en", cups, "@cups": { description: "x" } }),
    "l/app_ru.arb": json({ "@@locale": "ru", cups }),
  };
  expect(await listed(files)).toEqual([1, "l/app_ru.arb:3 plural-forms cups"]);
});

it("checks i18next's namespaces, and points to the original of a file that is absent", async () => {
  const files = {
    "l/en/common.json": json({ brand: "Tea", terms: "<0>{{name}}</0>" }),
    "l/en/nav.json": json({ home: "$t(common:brand)" }),
    "l/de/common.json": json({ brand: "", terms: "{{name}}" }),
  };
  expect(await listed(files)).toEqual([
    1,
    "l/de/common.json:2 missing-key common.brand",
    "l/de/common.json:3 tags common.terms",
    "l/en/nav.json:2 missing-key nav.home",
  ]);
});

it("says which form it has guessed, and takes another from --syntax", async () => {
  const files = { "l/en.json": json({ a: "Hi {name}" }), "l/de.json": json({ a: "Hi {nom}" }) };
  expect(await infill("check --catalog l", { files })).toMatchObject({
    code: 1,
    out: expect.stringMatching(/^l\/de\.json:2:3: a: The variables differ/),
    err: expect.stringContaining("as ICU messages"),
  });
  expect(await infill("check --catalog l --syntax native")).toMatchObject({ code: 0, err: "" });
});

it("goes on past a broken file, and tells of a repeated key and a stray file", async () => {
  const files = {
    "l/en.json": '{"a": "x",\n "a": "y"}',
    "l/de.json": '{\n"a": }',
    "l/index.json": "{}",
  };
  expect(await listed(files)).toEqual([
    1,
    "l/de.json:2 data undefined",
    "l/en.json:2 data a",
    "l/index.json:undefined data undefined",
  ]);
});

it("refuses what is no catalog", async () => {
  const files = { "l/readme.txt": "", "a.txt": "" };
  expect(await failure(2, "check --catalog l", { files })).toContain("No locale files");
  expect(await failure(2, "check --catalog a.txt")).toContain("takes a folder");
  expect(await failure(2, "check a.txt --catalog l")).toContain("cannot go with");
});
