import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expressEngine } from "@infill/express";
import express5 from "express";
import express4 from "express4";
import { describe, expect, it, onTestFinished } from "vitest";

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  function appWith(files, options) {
    const root = mkdtempSync(join(tmpdir(), "infill-views-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const views = ["views", "shared"].map((name) => join(root, name));
    for (const folder of views) mkdirSync(folder);
    const save = (name, text) => writeFileSync(join(root, name), text);
    for (const entry of Object.entries(files)) save(...entry);
    const app = express().engine("html", expressEngine(options));
    app.set("views", views).set("view engine", "html");
    return { app, root, save, render: promisify(app.render.bind(app)) };
  }

  it("takes layouts and includes from the views folders, under the view cache", async () => {
    const { app, save, render } = appWith({
      "views/page.html": "{{#layout base}}{{#each xs as x}}{{> row.html }}{{/each}}{{/layout}}",
      "views/row.html": "<li>{{ x }}",
      "shared/base.html": "<ul>{{ @content }}</ul>",
    });
    app.enable("view cache");
    expect(await render("page", { xs: ["<"] })).toBe("<ul><li>&lt;</ul>");
    save("views/row.html", "-");
    expect(await render("page", { xs: [1] })).toBe("<ul><li>1</ul>");
    app.disable("view cache");
    expect(await render("page", { xs: [1] })).toBe("<ul>-</ul>");
  });

  it("lets no local choose the folders", async () => {
    const { root, render } = appWith({ "views/page.html": "{{> secret }}", "secret.html": "S" });
    await expect(render("page", { settings: { views: root } })).rejects.toThrow("Unknown template");
  });

  it("keeps tags as text under invalid: keep", async () => {
    const { render } = appWith({ "views/page.html": "{{#if a}}{{/if}}" }, { invalid: "keep" });
    expect(await render("page", {})).toBe("{{#if a}}{{/if}}");
  });
});
