import { describe, expect, it } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

const files = {
  "link.html": '<a href="{{ url }}" title={{ name }}>{{ name }}</a>',
  "text.html": '<p title="{{ name }}">{{ name }}</p>',
  "data.json": '{"url": "javascript:go()", "name": "A & B"}',
};

describe("--escape page", () => {
  it("escapes each value for its place", async () => {
    expect(await output("link.html -d data.json --escape page", { files })).toMatch(
      /^<a href="about:invalid" title=(\S+|"[^"]*")>A &amp; B<\/a>$/,
    );
  });

  it("follows an include into a script", async () => {
    const more = { "page.html": "<script>f({{> value }})</script>", "value.html": "{{ v }}" };
    const page = await output("page.html --set v=O'Hara --escape page", { files: more });
    expect(new Function("f", `return ${page.slice(8, -9)}`)((value) => value)).toBe("O'Hara");
  });

  it("sees the whole of a long page", async () => {
    const long = { "long.html": `<a title="${"x".repeat(2 ** 20)}" href="{{ url }}">` };
    const page = await output("long.html -d data.json --escape page", {
      files: { ...files, ...long },
    });
    expect(page.slice(-21)).toBe('href="about:invalid">');
  });

  it("brings lineBreaks", async () => {
    const args = ["-t", "{{ v | lineBreaks }}", "--set", "v=<\nb"];
    expect(await output([...args, "--escape", "page"])).toMatch(/^&lt;<br>\n?b$/);
    expect(await failure(1, args)).toContain("--escape page");
  });
});

describe("the default escape of HTML", () => {
  it("keeps its bytes, and warns once for all records", async () => {
    const { code, out, err } = await infill("link.html -d data.json --count 3", { files });
    expect(code).toBe(0);
    expect(out).toContain('<a href="javascript:go()" title=A &amp; B>');
    expect(err.match(/Warning/g)).toHaveLength(1);
    expect(err).toMatch(/link\.html:1:10: .*start of a URL\n.*--escape page/);
  });

  it("warns once of a layout that pages share", async () => {
    const site = {
      "s/a.html": "{{> top }}",
      "s/b.html": "{{> top }}",
      "s/top.html": files["link.html"],
    };
    const { err } = await infill("s -d data.json --out-dir o", { files: { ...files, ...site } });
    expect(err.match(/Warning: \S+/g)).toEqual(["Warning: s/top.html:1:10:"]);
  });

  it.each(["text.html", "link.html --escape html"])("is silent for %s", async (call) => {
    expect(await output(`${call} -d data.json`, { files })).toContain("A &amp; B");
  });
});

it.each(["toml", "env"])("--escape %s works under any name", async (name) => {
  const args = ["-t", 'a="{{ v }}"', "--set", 'v=x"y'];
  expect(await output([...args, "--escape", name])).toBe('a="x\\"y"');
  expect((await infill([...args, "-o", `out.${name}`])).err).toContain(`--escape ${name}`);
});
