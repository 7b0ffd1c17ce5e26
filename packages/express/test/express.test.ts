import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEngine, definePlugin, InfillError } from "@infill/core";
import { expressEngine } from "@infill/express";
import express5 from "express";
import express4 from "express4";
import { describe, expect, it, onTestFinished } from "vitest";

const shop = definePlugin({
  name: "shop",
  transformers: {
    stock: ([sku]) => new Promise((resolve) => setTimeout(resolve, 1, `<${sku}>`)),
    outage: () => Promise.reject(new Error("The warehouse is away")),
    locale: (_, context) => context.locale,
  },
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  /** Serves `source` as a view, with the request's JSON body as its locals. */
  async function serve(source, options) {
    const folder = mkdtempSync(join(tmpdir(), "infill-views-"));
    const path = join(folder, "page.html");
    const save = (content) => writeFileSync(path, content);
    save(source);

    const errors = [];
    const app = express();
    app.engine("html", expressEngine(options));
    app.set("views", folder).set("view engine", "html");
    app.post("/", express.json(), (request, response) => {
      response.locals.visitor = "guest";
      response.render("page", request.body);
    });
    app.use((error, _request, response, _next) => {
      errors.push(error);
      response.status(500).send("failed");
    });
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    });

    const page = async (locals = {}) => {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(locals),
      });
      return Buffer.from(await response.arrayBuffer()).toString();
    };
    return { app, path, save, page, errors };
  }

  it("escapes values, but neither the view nor a raw value", async () => {
    const { page } = await serve('<p title="{{ a }}">{{ a }} &amp; {{ a | raw }}</p>');
    const escaped = "&lt;b&gt;&quot;&amp;";
    expect(await page({ a: '<b>"&' })).toBe(`<p title="${escaped}">${escaped} &amp; <b>"&</p>`);
  });

  it.each([
    ["a given engine", { engine: createEngine({ missing: "empty" }) }, "&lt;"],
    ["an engine's own escape", { engine: createEngine({ escape: encodeURIComponent }) }, "%3C"],
    ["the escape option", { escape: (text) => `[${text}]` }, "[<]"],
    ["escape turned off", { escape: undefined }, "<"],
  ])("escapes once with %s", async (_, options, expected) => {
    const { page } = await serve("{{ a }}", options);
    expect(await page({ a: "<" })).toBe(expected);
  });

  it("merges the locals of the app, the response and the call", async () => {
    const { app, page } = await serve("{{ site }} {{ visitor }} {{ n }} {{ _locals ?? '-' }}");
    app.locals.site = "Shop";
    expect(await page({ n: 1 })).toBe("Shop guest 1 -");
  });

  it("awaits transformers and promised locals", async () => {
    const { app, page } = await serve("{{ stock(sku) }} {{ owner.name }}", { plugins: [shop] });
    app.locals.owner = Promise.resolve({ name: "Ada" });
    expect(await page({ sku: "a1" })).toBe("&lt;a1&gt; Ada");
  });

  it("takes no option from the locals", async () => {
    const source = "{{ views }}|{{ settings.views }}|{{ escape }}|{{ a }}|{{ locale() }}|<% a %>";
    const { page } = await serve(source, { plugins: [shop] });
    const options = { escape: false, delimiters: ["<%", "%>"], locale: "de", limits: { steps: 0 } };
    const settings = { views: "mine", "view options": options };
    expect(await page({ ...options, views: 3, settings, a: "<" })).toBe(
      "3|mine|false|&lt;|en|<% a %>",
    );
  });

  it("asks renderOptions for each render", async () => {
    const renderOptions = (locals) => ({ locale: locals.language });
    const { page } = await serve("{{ locale() }}", { plugins: [shop], renderOptions });
    expect([await page({ language: "ru" }), await page()]).toEqual(["ru", "en"]);
  });

  it("reads a view once only while the view cache is on", async () => {
    const { app, page, save } = await serve("one {{ n }}");
    expect(await page({ n: 1 })).toBe("one 1");
    save("two {{ n }}");
    expect(await page({ n: 1 })).toBe("two 1");
    app.enable("view cache");
    await page({ n: 1 });
    save("three {{ n }}");
    expect(await page({ n: 2 })).toBe("two 2");
    app.disable("view cache");
    expect(await page({ n: 2 })).toBe("three 2");
  });

  it("does not cache a view that failed to compile", async () => {
    const { app, page, save } = await serve("{{ a b }}");
    app.enable("view cache");
    expect(await page()).toBe("failed");
    save("mended");
    expect(await page()).toBe("mended");
  });

  it.each([
    ["{{ nmae }}", "missing"],
    ["{{ name name }}", "syntax"],
    ["{{ name | loud }}", "unknown-filter"],
    ["{{ outage() }}", "plugin"],
  ])("hands the error of %s to Express, with view and line", async (token, code) => {
    const { page, path, errors } = await serve(`<p>\r\n  ${token}`, { plugins: [shop] });
    expect(await page({ name: "Ada" })).toBe("failed");
    expect(errors[0]).toBeInstanceOf(InfillError);
    expect(errors[0]).toMatchObject({ code, template: path, line: 2, column: 3 });
    expect(errors[0].message).toContain(`${path}:2:3: ${token}`);
  });

  it.each([
    ["UTF-8", Buffer.from("\uFEFFé\uFFFD {{ a }}")],
    ["UTF-16LE", Buffer.from("\uFEFFé\uFFFD {{ a }}", "utf16le")],
    ["UTF-16BE", Buffer.from("\uFEFFé\uFFFD {{ a }}", "utf16le").swap16()],
  ])("reads %s with a byte-order mark", async (_, bytes) => {
    const { page } = await serve(bytes);
    expect(await page({ a: 1 })).toBe("é\uFFFD 1");
  });

  it.each([
    ["Windows-1252", Buffer.from("<p>\ncafé", "latin1"), 2],
    ["UTF-16 without a mark", Buffer.from("{{ a }}", "utf16le"), 1],
  ])("refuses %s", async (_, bytes, line) => {
    const { page, path, errors } = await serve(bytes);
    expect(await page()).toBe("failed");
    expect(errors[0].message).toContain(`${path}:${line}: The view is not valid UTF-8`);
  });
});

it.each([
  [{ engine: {} }, '"engine" must come from createEngine'],
  [{ renderOptions: { locale: "de" } }, '"renderOptions" must be a function'],
  [{ plugin: [] }, "Did you mean plugins?"],
])("refuses the options %j", (options, message) => {
  expect(() => expressEngine(options)).toThrow(message);
});
