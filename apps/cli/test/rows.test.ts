import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { createEngine } from "@infill/core";
import { random } from "@infill/random";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { failure, infill, output, runs, useSandbox } from "./sandbox.js";

useSandbox();

const each = (template, ...flags) => ["-t", template, "--each", "-", ...flags];
const encode = (name, text) => createSinglebyteEncoder(name)(text);

describe("a header of two columns, one of them without a name", () => {
  it("is no title if the first is the unnamed one", async () => {
    const input = ",name\n0,Ann\n1,Bob\n";
    expect(await output(each("{{ $ }}"), { input })).toBe('{"name":"Ann"}\n{"name":"Bob"}\n');
  });

  it("is told from a title by the template's names, or else with a warning", async () => {
    const input = "name,\nAnn,vip\nBob,\n";
    expect(await output(each("{{ name }}"), { input })).toBe("Ann\nBob\n");
    expect((await infill(each("{{ $ }}"), { input })).err).toContain(":1 is taken for a title");
  });
});

describe("a table", () => {
  const clean = 'id,First Name\n0089,Zoë\n2,"a, ""b""\nc"\n';
  const semicolons = clean.replace(/,(?! )/g, ";");

  it.each(
    Object.entries({
      clean,
      "with a mark": `\ufeff${clean}`,
      "with CRLF": clean.replaceAll("\n", "\r\n"),
      "with CR": clean.replaceAll("\n", "\r"),
      "as Unicode text": Buffer.from(`\ufeff${clean.replace(/,(?! )/g, "\t")}`, "utf16le"),
      "in UTF-16BE without a mark": Buffer.from(clean, "utf16le").swap16(),
      "with a label": `ID:,Spring list\n${clean}`,
      "with semicolons": semicolons,
      "with sep=": `sep=;\r\n${semicolons}`,
      "with a title": `Members, 2031\n\n${semicolons}`,
      "with a padded title": `Members,\n,\n${clean}`,
      "with notes": `Exported by,Ada\nOn,Monday\n\n${clean}`,
      "with empty rows": `\n${clean.replace("\n", "\n\n  \n,\n")},\n\n`,
      "with stray spaces": clean.replace("id,First Name", " id ,First\u00a0 Name "),
      "with spaces after commas": clean.replace(/,(?! )/g, ", "),
      "with trailing commas": 'id,First Name,,\n0089,Zoë,,\n2,"a, ""b""\nc"',
      "in single bytes": [...Buffer.from(clean.replaceAll("\n", "\r\n"))].map((byte) =>
        Buffer.of(byte),
      ),
    }),
  )("is read %s", async (_, input) => {
    expect(await output(each("{{ id }}|{{ first_name }}"), { input })).toBe(
      '0089|Zoë\n2|a, "b"\nc\n',
    );
  });

  it("gives back any cells, however it is cut", async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\né'), maxLength: 5 });
    const row = fc.tuple(
      cell.map((it) => `x${it}`),
      cell,
    );
    const shapes = [
      fc.array(row, { minLength: 1, maxLength: 90, size: "max" }),
      fc.constantFrom(",", ";", "\t"),
      fc.nat(40),
    ] as const;
    const property = fc.asyncProperty(...shapes, async (rows, separator, size) => {
      const quote = (it) =>
        it.includes(separator) || /["\n]/.test(it) ? `"${it.replaceAll('"', '""')}"` : it;
      const bytes = Buffer.from(
        [["p", "q"], ...rows].map((it) => it.map(quote).join(separator)).join("\r\n"),
      );
      const input = Array.from({ length: bytes.length / (size + 1) + 1 }, (_, i) =>
        bytes.subarray(i * (size + 1), (i + 1) * (size + 1)),
      );
      expect(await output(each("{{ [p, q] }}"), { input })).toBe(
        rows.map((it) => `${JSON.stringify(it)}\n`).join(""),
      );
    });
    await fc.assert(property, runs(60));
  });

  it("gives records or a message for any text", async () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab ,;"\n\r{}[]\0é', "sep=", '{"a":1}') });
    const property = fc.asyncProperty(text, async (input) => {
      const { code, err } = await infill(each("{{ $ }}"), { input });
      if (code) expect(err).toMatch(/^(infill: Warning: .*\n.*\n)*<stdin>:\d/);
    });
    await fc.assert(property, runs(300));
  });

  it.each([
    ["a,b\n1,2\n\n3\n", "<stdin>:4: Row 4 has 1 cell, but the header on line 1 has 2"],
    ['a,b\n"x\ny",2\n1,2,3\n', "<stdin>:4: Row 3 has 3 cells"],
    ["a,b\n1,2,3\n4,5,6\n", "<stdin>:2: Row 2 has 3 cells"],
    ["a\nDoe,John\nRoe,Jane\n", "<stdin>:2: Row 2 has 2 cells"],
    ["a,b,a \n1,2,3\n", '<stdin>:1: The header has "a" twice, in columns 1 and 3'],
    ["a,b\n1,2\na,b\n", "<stdin>:3: Row 3 repeats the header"],
    ['a,b\n1,2\n"3,4\n5,6\n', "<stdin>:3: A quote is never closed"],
    ['a,b\n"1"x,2\n', "<stdin>:2: Text follows the closing quote"],
    ["A,_a\n1,2\n", '"a" fits two columns, "A" and "_a"'],
    ["\n\n", "the file is empty"],
    ["PK\x03\x04", "Save it as CSV"],
  ])("refuses %j", async (input, message) => {
    expect(await failure(1, each("{{ a }}"), { input })).toContain(message);
  });

  it("lies over other data, also under a loose name", async () => {
    const args = each("{{ name }} {{ sender }} {{ $ }}", "--set", "sender=me", "--set", "name=x");
    expect(await output(args, { input: "NAME\nAda" })).toBe(
      'Ada me {"sender":"me","NAME":"Ada"}\n',
    );
  });

  it("names the row, the column and the flag for what reads two ways", async () => {
    const input = "Unit Price;Due\n19.99;2031-03-08\n1,5;03/04/2031\n";
    expect(await failure(1, each("{{ unit_price | number }}"), { input })).toMatch(
      /<stdin>:3, row 3, column "Unit Price"\n.*--decimal/,
    );
    expect(await failure(1, each('{{ due | date("d") }}'), { input })).toMatch(
      /row 3, column "Due"\n.*--date-order/,
    );
    expect(await output(each("{{ p | number }}"), { input: "p,q\n19.99,x" })).toBe("19.99\n");
    expect(
      await output(each("{{ p | number }}", "--decimal", "comma"), { input: "p;q\n1.234,5;x" }),
    ).toBe("1234.5\n");
  });
});

describe("a code page", () => {
  it.each([
    [
      "windows-1252",
      "Müller",
      "José",
      "François “€5”",
      "Bjørn",
      "São João",
      "Niccolò",
      "à",
      "Škoda",
    ],
    ["windows-1251", "Иван", "Ёлкин Пётр", "ООО «Ромашка» №5", "Київ", "СССР и мы"],
  ])("%s is guessed", async (name, ...cells) => {
    for (const cell of cells) {
      const { out, err } = await infill(each("{{ a }}"), { input: encode(name, `a\n${cell}`) });
      expect(out).toBe(`${cell}\n`);
      expect(err).toContain(`is read as ${name}, which is a guess`);
    }
  });

  it.each([
    ["windows-1250", "Dvořák Černý"],
    ["windows-1250", "Wałęsa"],
    ["windows-1253", "Γιώργος Παπαδόπουλος"],
    ["windows-1254", "Yıldız Şahin"],
    ["koi8-r", "Иван Петров"],
    ["ibm866", "Иван Петров"],
  ])("%s must be named for %s", async (name, cell) => {
    const input = encode(name, `a\nplain\n${cell}`);
    expect(await failure(1, each("{{ a }}"), { input })).toMatch(/^<stdin>:3: .*--encoding/);
    expect(await output(each("{{ a }}", "--encoding", name), { input })).toBe(`plain\n${cell}\n`);
  });

  it("is refused at the line that does not fit", async () => {
    const input = encode("windows-1250", "a\nMüller\nJosé\nŠimon\nWałęsa\n");
    expect(await failure(1, each("{{ a }}"), { input })).toMatch(/^<stdin>:5: .*windows-1252/);
  });

  it("is not guessed from signs that happen to lie between letters", async () => {
    const input = Buffer.from("610ab0aabbbfb7e4b7b0", "hex");
    expect(await failure(1, each("{{ a }}"), { input })).toContain("--encoding");
    expect(await output(each("{{ a }}", "--encoding", "gbk"), { input })).toBe("蔼豢蜂钒\n");
  });

  it("is not taken for UTF-8 with one stray byte", async () => {
    const input = [Buffer.from("a\nZoë\n"), Buffer.from("Zo\xeb\n", "latin1")];
    expect(await failure(1, each("{{ a }}"), { input })).toMatch(/^<stdin>:3: /);
    expect(await failure(1, each("{{ a }}"), { input: Buffer.concat(input) })).toMatch(
      /^<stdin>:3: /,
    );
  });
});

describe("JSON rows", () => {
  it.each([
    ["r.json", '[{"a": 1},\n {"a": 12345678901234567890}]'],
    ["r.jsonl", '{"a": 1}\r\n\r\n{"a": 12345678901234567890}'],
    ["r.json", '{\n  "a": 1\n}\n{\n  "a": 12345678901234567890\n}\n'],
    ["r.yaml", "- a: 1\n- a: 12345678901234567890"],
    ["rows", '{"a": 1}\n{"a": 12345678901234567890}\n'],
  ])("are read from %s (%#)", async (name, text) => {
    expect(
      await output(`-t {{a}}{{b}} --set b=! --each ${name}`, { files: { [name]: text } }),
    ).toBe("1!\n12345678901234567890!\n");
  });

  it("have their faults placed", async () => {
    expect(await failure(1, each("{{ a }}"), { input: '{"a": 1}\n\n{"a": }\n' })).toContain(
      "<stdin>:3:7: ",
    );
    expect(await failure(1, each("{{ a }}"), { input: '{"a": 1}\n\n{}\n' })).toContain(
      "in <stdin>:3, row 2",
    );
  });
});

describe("--count", () => {
  const template = "{{ index() }} {{ int(1, 1e9) }}";

  it("seeds record i with the seed and i, so that slices join", async () => {
    const engine = createEngine({ plugins: [random()] });
    const whole = [0, 1, 2, 3].map(
      (i) => `${i} ${engine.render("{{ int(1, 1e9) }}", {}, { seed: `7:${i}` })}\n`,
    );
    const args = ["-t", template, "--seed", "7"];
    expect(await output([...args, "--count", "4"])).toBe(whole.join(""));
    expect(await output([...args, "--count", "2", "--start", "2"])).toBe(whole.slice(2).join(""));
    expect(
      await output([...args, "--each", "-", "--start", "1", "--count", "2"], {
        input: "a\n1\n2\n3\n4",
      }),
    ).toBe(whole.slice(1, 3).join(""));
    expect(await output([...args, "--count", "0"])).toBe("");
  });

  it("keeps unique across records", async () => {
    const args = ["-t", '{{ unique("int", 1, 9) }}', "--count"];
    expect(new Set((await output([...args, "9"])).trim().split("\n")).size).toBe(9);
    expect(await failure(1, [...args, "10"])).toMatch(/exhausted[\s\S]*in record 9/);
  });

  it("ends each record once, and parts YAML documents", async () => {
    const files = { "t.txt": "a\r\nb", "u.txt": "c\n", "t.yaml": "i: {{ index() }}" };
    expect(await output("t.txt u.txt --count 2", { files })).toBe("a\r\nb\r\nc\n".repeat(2));
    expect(await output("t.yaml --count 2")).toBe("i: 0\n---\ni: 1\n");
  });
});

it("a bare token types a group's cell in a loop as it does by index", async () => {
  const files = {
    "r.csv": "who,qty\nAda,1\nAda,007\n",
    "d.json": '{"more": [{"qty": "1"}]}',
    "t.json": `{"first": {{ rows[0].qty }},
      "all": {"{{#each rows as r}}": [{{ r.qty }}, "{{ r.qty }}"]},
      "more": {"{{#each more as r}}": {{ r.qty }}}}`,
  };
  const record = JSON.parse(
    await output("t.json --each r.csv --group-by who -d d.json", { files }),
  );
  expect([record.first, record.all.flat(), record.more]).toEqual([
    1,
    [1, "1", "007", "007"],
    ["1"],
  ]);
});
