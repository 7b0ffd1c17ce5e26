import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { fromFolders } from "@infill/logic/folders";
import { afterAll, expect, it } from "vitest";
import { errorOf } from "./support.js";

const root = mkdtempSync(join(tmpdir(), "infill-"));
const views = join(root, "views");
mkdirSync(join(views, "parts"), { recursive: true });
const files = {
  "secret.txt": "S",
  "views/.env": "S",
  "views/parts/a.html": "\uFEFFA",
  "views/b.html": "html",
  "views/b.txt": "text",
  "views/old.html": Buffer.from([0xe9]),
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
symlinkSync(join(root, "secret.txt"), join(views, "link.html"));
symlinkSync(root, join(views, "up"));
afterAll(() => rmSync(root, { recursive: true }));

const include = (name, extension) =>
  createEngine({ plugins: [logic({ templates: fromFolders([views], extension) })] }).render(
    `{{> ${JSON.stringify(name)} }}`,
  );

it("finds a file with or without its extension", () => {
  expect([include("parts/a"), include("./parts/a.html"), include("b", ".txt")]).toEqual([
    "A",
    "A",
    "text",
  ]);
});

it.each([
  ["../secret.txt", "leads out"],
  ["parts/../../secret", "leads out"],
  [join(root, "secret.txt"), "leads out"],
  ["link", "leads out"],
  ["up/secret.txt", "leads out"],
  [".env", "hidden"],
  ["b", "b.html or b.txt"],
  ["parts", "Unknown template"],
  ["old", "not valid UTF-8"],
])("refuses %s", (name, words) => {
  expect(errorOf(() => include(name)).reason).toContain(words);
});
