// A value reads back as it was given, wherever in a file its token stands.
import fc from "fast-check";
import { parse as parseToml } from "smol-toml";
import { describe, expect, it } from "vitest";
import { failure, infill, output, runs, useSandbox } from "./sandbox.js";

useSandbox();

const fill = (name, template, v) =>
  output([name, "-d", "v.json"], { files: { [name]: template, "v.json": JSON.stringify({ v }) } });

/** Fills a template as it is, and with its token in a block, and expects the same of both. */
async function fillBoth(name, template, value) {
  const result = await fill(name, template, value);
  const inBlock = template.replaceAll("{{ v }}", "{{#each [v] as x}}{{ x }}{{/each}}");
  expect(await fill(name, inBlock, value)).toBe(result);
  return result;
}

const text = fc.string({ unit: fc.constantFrom(..."\"\"''\\\n\r\t $#=an\x01\x7f"), maxLength: 6 });

describe("XML", () => {
  it.each([
    ["<a><![CDATA[{{ v }}]]>{{ v }}</a>", "R&D", "<a><![CDATA[R&D]]>R&amp;D</a>"],
    ["<![CDATA[{{ v }}]]>", "a]]>b", "<![CDATA[a]]]]><![CDATA[>b]]>"],
    ["<![CDATA[{{ v }}>]]>", "]]", "<![CDATA[]]]]><![CDATA[>]]>"],
    ["<![CDATA[]]{{ v }}]]>", ">", "<![CDATA[]]]]><![CDATA[>]]>"],
    ["<![CDATA[]]{{ v }}>]]>", "", "<![CDATA[]]]]><![CDATA[>]]>"],
    ['<a b=">{{ v }}">{{ v }}', "\t\r\n", '<a b=">&#9;&#13;&#10;">\t&#13;\n'],
    ["<!-- it's {{ v }}--><a>{{ v }}", "a--", "<!-- it's a- - --><a>a--"],
    ["<{{ v }} b='{{ v }}'/>", "x:y", "<x:y b='x:y'/>"],
  ])("%j with %j", async (template, value, expected) => {
    expect(await fillBoth("a.xml", template, value)).toBe(expected);
  });

  it("refuses what is no name inside a tag", async () => {
    const files = { "a.xml": "<a {{ v }}/>" };
    expect(await failure(1, "a.xml --set v=b=c", { files })).toContain("a.xml:1:4");
  });

  it("is known by its first line, and then not escaped twice", async () => {
    const head = '<?xml version="1.0"?>';
    expect(await fillBoth("web.config", `${head}{{ v }} {{ v | xml }} {{ v | quote }}`, "&")).toBe(
      `${head}&amp; &amp; "&"`,
    );
  });
});

describe("TOML", () => {
  it.each(['"', "'", '"""', "'''"])("reads back from between %s", (quote) =>
    fc.assert(
      fc.asyncProperty(text, async (value) => {
        const [one, two] = ["{{ v }}", "{{ v }}.{{ v }}"].map((it) => quote + it + quote);
        const template = `# it's {{ v }}\na = ${one}\nb = [${two}] # "\n`;
        expect({ ...parseToml(await fillBoth("a.toml", template, value)) }).toEqual({
          a: value,
          b: [`${value}.${value}`],
        });
      }),
      runs(30),
    ),
  );

  it("keeps the author's backslashes when it changes the quotes", async () => {
    expect(await fill("a.toml", "a = 'C:\\{{ v }}'", "it's")).toBe('a = "C:\\\\it\'s"');
    expect(await fill("a.toml", "a = 'C:\\{{ v }}'", "its")).toBe("a = 'C:\\its'");
  });
});

it.each(['"', "'"])(".env reads back from between %s", (quote) =>
  fc.assert(
    fc.asyncProperty(text, async (value) => {
      const template = `# it's {{ v }}\nZ=it's\nexport A=${quote}{{ v }}${quote} # c\nB='b'\n`;
      const files = { "out.env": await fillBoth(".env.example", template, value) };
      const { out } = await infill(["-t", "{{ A }}{{ B }}", "-d", "out.env"], { files });
      expect(out).toBe(`${value}b`);
    }),
    runs(30),
  ),
);

it.each(["a.toml", ".env"])("%s leaves alone what its author saw to", async (name) => {
  const template =
    'a={{ v }}\nb={{ v | json }}\nc="{{ v | jsonString ?? "x" }}"\nd="{{ v | raw }}"';
  expect(await fillBoth(name, template, 'a"b')).toBe('a=a"b\nb="a\\"b"\nc="a\\"b"\nd="a"b"');
});

it.each([
  ["a|b\n1|{{ v }}", "x|y", 'a|b\n1|"x|y"'],
  ["a|b\n{{ v }}|{{ v }}, z, z", "x,y", "a|b\nx,y|x,y, z, z"],
  ["1|{{ v }}", "=1", "1|'=1"],
  ["a,b\n1,{{ v }}|2|3|4", "x,y", 'a,b\n1,"x,y|2|3|4"'],
  ["sep=;\n{{ v }},a,b", "x", 'sep=;\n"x,a,b"'],
])("finds the separator of %j", async (template, value, expected) => {
  expect(await fillBoth("a.csv", template, value)).toBe(expected);
});

it.each([
  [1e-8, "1.0e-8"],
  [1.5e300, "1.5e+300"],
  ["19,50", '"19,50"'],
  ["1,000.5", '"1,000.5"'],
  ["1e-8", '"1e-8"'],
])("writes %j so that every YAML reader agrees", async (value, expected) => {
  expect(await fill("a.yaml", "a: {{ v }}\nb: {{ [v] | json }}", value)).toBe(
    `a: ${expected}\nb: [${expected}]`,
  );
});

it("warns when only the output's name suggests an escape", async () => {
  const files = { "m.tpl": "{{ v }}", "done.tpl": "{{ v | html }}" };
  for (const [out, flag] of Object.entries({ html: "--escape page", json: "--format json" })) {
    const { code, err } = await infill(`m.tpl --set v=< -o m.${out}`, { files });
    expect([code, err]).toEqual([0, expect.stringContaining(flag)]);
  }
  for (const call of ["m.tpl -o m.txt", "m.tpl -o m.html --escape none", "done.tpl -o m.html"]) {
    await output(`${call} --set v=<`);
  }
});

it("warns of a shell script that its name does not give away", async () => {
  const { out, err } = await infill("run --set v=;", { files: { run: "#!/bin/sh\n{{ v }}" } });
  expect([out, err]).toEqual(["#!/bin/sh\n;", expect.stringContaining("--escape shell")]);
});

it("keeps an escaped quote of the author's in .env", async () => {
  expect(await fill(".env", "A='it\\'s {{ v }}'", "a")).toBe("A='it\\'s a'");
  expect(await fill(".env", "A='it\\'s {{ v }}'", "'")).toBe(`A="it's '"`);
});
