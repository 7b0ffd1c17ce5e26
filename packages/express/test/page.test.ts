import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { createEngine } from "@infill/core";
import { expressEngine } from "@infill/express";
import { escapeHtml } from "@infill/filters";
import { html } from "@infill/html";
import { expect, it, onTestFinished, vi } from "vitest";

const LINK = '<p>\n<a href="{{ v }}">';

/** Renders a view twice, and gives the page and the warnings. */
async function view(source, options) {
  const folder = mkdtempSync(join(tmpdir(), "infill-views-"));
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => {
    warn.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const path = join(folder, "page.html");
  writeFileSync(path, source);
  const render = promisify(expressEngine(options));
  await render(path, { v: "" });
  const page = await render(path, { v: "javascript:x" });
  return { page, warnings: warn.mock.calls.map(([message]) => message) };
}

it("escapes by place with html()", async () => {
  const page = '<p>\n<a href="about:invalid">';
  expect(await view(LINK, { plugins: [html()] })).toEqual({ page, warnings: [] });
});

it("keeps its bytes by default, and warns once", async () => {
  expect(await view(LINK)).toEqual({
    page: '<p>\n<a href="javascript:x">',
    warnings: [expect.stringMatching(/page\.html:2:10: .* the start of a URL\. Add html\(\)/)],
  });
});

it.each([
  ["the places are protected", '<p title="{{ v }}">{{ v }}', {}],
  ["escape is given", LINK, { escape: escapeHtml }],
  ["escape is turned off", LINK, { escape: undefined }],
  ["the engine has an escape", LINK, { engine: createEngine({ escape: escapeHtml }) }],
])("does not warn if %s", async (_, source, options) => {
  expect((await view(source, options)).warnings).toEqual([]);
});
