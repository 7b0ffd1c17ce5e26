import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

const each = (template, ...flags) => ["-t", template, "--each", "-", ...flags];
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

describe("a table as people have it", () => {
  const template = each("{{ name }}|{{ amount }}");

  it.each([
    ["Name:,Spring list\nName,Amount\nAda,5\n", "Ada|5\n"],
    ["Name:,Spring list,Date:,Monday\nName,Amount\nAda,5\n", "Ada|5\n"],
    ["Name,Spring list\nName,Amount\nAda,5\n", "Ada|5\n"],
    ["Name:,Amount:\nAda,5\n", "Ada|5\n"],
    ["Name,Amount\nAda,5\nBob\n", "Ada|5\nBob|\n"],
    ["Name;Amount;Note\nAda;5\nBob;6\n", "Ada|5\nBob|6\n"],
    ["Name,Note,Amount,Note\nAda,x,5,y\n", "Ada|5\n"],
    ['\ufeffName,Amount\nAda,5\n\ufeff"Bob",6\n', "Ada|5\nBob|6\n"],
  ])("%j is read", async (input, expected) => {
    expect((await infill(template, { input })).out).toBe(expected);
  });

  it.each([
    ["Name,Amount,\nAda,1,234.50\n", ":2: Row 2 has a number that a comma splits"],
    ["Name,Amount,,\nAda,$1,234,567\n", "a comma splits"],
    ["Name,Amount,\nAda,19,50 €\n", "a comma splits"],
    ["\ufeffName,Amount\nAda,5\n\ufeffName,Amount\nBob,6\n", ":3: Row 3 repeats the header"],
    ['Name,Amount\nAda,5\n\ufeff"Name","Fee"\nBob,6\n', "repeats the header"],
    ["Name,Amount\nAda,5\ufeffName,Amount\nBob,6\n", "repeats the header"],
    ["Name,Amount\nAda,5\namount, NAME\n6,Bob\n", "repeats the header"],
    ["Name,Amount\nAda,5\nBob;6\n", "Row 3 has 1 cell"],
    ["```csv\nName,Amount\nAda,5\n```\n", "Row 4 has 1 cell"],
    ["Name,Amount,Amount\nAda,5,6\n", '"Amount" twice'],
  ])("%j is refused", async (input, message) => {
    expect(await failure(1, template, { input })).toContain(message);
  });

  it.each([
    ["Name,Amount,\nSmith, John,5\n", ":2 has a cell after the last named column"],
    ["Name,Amount,Note\nBob,5\nAda,1,234.50\n", ":3 may end in a number"],
    ["Name,Amount,Note\nAda,5,\n2 rows\n", ":3 has only one cell"],
    ["Name,Amount\nAda,5\n(1 row)\n", ":3 has only one cell"],
    ["Name,Amount,Note\nAda,5,\nBob,1", ":3 ends before its last cell"],
    ["Name,Amount\nAda,5\n\nName,Amount,Note\nBob,6,\n", ":1 is taken for a title"],
  ])("%j gets a warning", async (input, message) => {
    const { code, err } = await infill(template, { input });
    expect([code, err]).toEqual([0, expect.stringContaining(message)]);
  });

  it("may be one column with commas", async () => {
    const input = "Name\nSmith, John\nCher\n1,234.50\n";
    expect(await output(each("{{ name }}"), { input })).toBe(input.slice(5));
  });
});

describe("a cell as a spreadsheet shows it", () => {
  const run = (template, cell, ...flags) => [
    each(template, ...flags),
    { input: `v\tw\n${cell}\t` },
  ];

  it.each([
    ["$19.00", 19],
    ["19,00\u00a0€", 19],
    ["1.234,50 €", 1234.5],
    ["R$ 19,5", 19.5],
    ["CHF 1'234.50", 1234.5],
    ["1 234,50 zł", 1234.5],
    ["(5.00)", -5],
    ["($1,234.50)", -1234.5],
    [" $ (5.00) ", -5],
    ["-$5.00", -5],
    ["$-5.00", -5],
    [" $-   ", 0],
    ["15%", 0.15],
    ["7.1%", 0.071],
    ["-150 %", -1.5],
    ["₹1,23,456.50", 123456.5],
    ["1,23,456.50", 123456.5],
  ])("%s is %d, and keeps its text", async (cell, number) => {
    expect(await output(...run("{{ v | number }}|{{ v }}", cell))).toBe(`${number}|${cell}\n`);
  });

  it.each(["$1,234", "1.234 €", "-", "(-5)", "$5%", "$$5", "5 kg", "(495) 123", "1-2"])(
    "%s is refused",
    async (cell) => {
      await failure(1, ...run("{{ v | number }}", cell));
    },
  );

  it("is compared and added by its size", async () => {
    expect(await output(...run('{{ v > "$9.00" }} {{ v * 2 }}', "$19.50"))).toBe("true 39\n");
  });

  it("does not change its currency", async () => {
    expect(await output(...run('{{ v | currency("EUR") }}', "19,00 €"))).toBe("€19.00\n");
    expect(await failure(1, ...run('{{ v | currency("EUR") }}', "£19.00"))).toContain(
      "not that of EUR",
    );
  });
});

describe("--group-by", () => {
  const input = "Order ID,Name,Unit Price,Paid\n7,Ada,1.5,yes\n3,Bob,2,yes\n7 ,Eve,$3.00,no\n";
  const grouped = (template, column = "order_id") => each(template, "--group-by", column);

  it("gives the first row's cells and all rows, in order of first appearance", async () => {
    const template =
      '{{ index() }} {{ name }}:{{#each rows as row}} {{ row.name }}{{/each}} {{ rows | sum("unit_price") }}';
    expect(await output(grouped(template), { input })).toBe("0 Ada: Ada Eve 4.5\n1 Bob: Bob 2\n");
  });

  it("has each column once in a row", async () => {
    expect(await output(grouped("{{ rows[0].a }} {{ rows }}", "A"), { input: "A\n1\n" })).toBe(
      '1 [{"A":"1"}]\n',
    );
  });

  it("groups JSON rows, also by a path", async () => {
    const lines = '{"to":{"id":1}}\n{"to":{"id":2}}\n\ufeff{"to":{"id":1}}\n';
    expect(await output(grouped("{{ rows | length }}", "to.id"), { input: lines })).toBe("2\n1\n");
  });

  it("warns of a condition on a later row's text", async () => {
    const { err } = await infill(grouped("{{#each rows as row}}{{ row.paid ? 1 : 0 }}{{/each}}"), {
      input,
    });
    expect(err).toContain("row.paid | boolean");
  });

  it("names a column that is not there", async () => {
    expect(await failure(1, grouped("x", "Nmae"), { input })).toContain("Did you mean Name?");
    expect(await failure(2, "-t x --group-by a")).toContain("needs --each");
  });
});

describe("a workbook", () => {
  const input = fixture("orders.xlsx");

  it.each(["orders.xlsx", "orders-1904.xlsx"])("%s gives its cells", async (name) => {
    const template = "{{ [name, unit_price, zip, due, at, time, spent, paid, sum] | join(' ') }}";
    expect(
      await output(["-t", template, "--each", name], { files: { [name]: fixture(name) } }),
    ).toBe(
      "Zoë 1.234 00089 2031-03-08 2031-03-08T14:05:00 09:30 36:00 true 2\n" +
        "Zoë 0.3 12345 2031-03-09 2031-03-08T14:05:00 09:30 36:00 false 2\n" +
        "Bob 19.5 00501 2031-03-10 2031-03-08T14:05:00 09:30 36:00 false 2\n",
    );
  });

  it.each(["Pacific/Kiritimati", "America/Los_Angeles"])("has the same day in %s", async (zone) => {
    vi.stubEnv("TZ", zone);
    const args = each('{{ due | date("d MMM") }}', "--time-zone", zone, "--count", "1");
    expect(await output(args, { input }).finally(vi.unstubAllEnvs)).toBe("8 Mar\n");
  });

  it.each(["staff", "2"])("gives the sheet %s, and warns of a hidden row", async (sheet) => {
    const { out, err } = await infill(each("{{ name }}", "--sheet", sheet), { input });
    expect([out, err]).toEqual(["Ada\nEve\n", expect.stringContaining(":3 is hidden")]);
  });

  it("names what is wrong", async () => {
    expect(await failure(2, each("x", "--sheet", "Staf"), { input })).toContain("mean Staff?");
    expect(await failure(2, each("x", "--sheet", "1"), { input: "a\n1" })).toContain(".xlsx");
    expect(await failure(1, each("{{ broken }}"), { input })).toContain(
      "row 5, column 11 shows an error",
    );
    expect(await failure(1, each("x"), { input: input.subarray(0, 999) })).toContain("damaged");
  });

  it.each([
    [2 ** 27, "unpacks to over"],
    [100, "damaged"],
  ])("stops at a sheet that claims %d bytes", async (size, message) => {
    const name = "xl/worksheets/sheet2.xml";
    const parts = unzipSync(input);
    const padding = Buffer.from(`<!--${randomBytes(2e5).toString("hex")}-->`);
    const zip = Buffer.from(zipSync({ ...parts, [name]: Buffer.concat([parts[name], padding]) }));
    expect(await output(each("x"), { input: zip })).toBe("x\nx\nx\n");
    // The size stands 22 bytes before the name in the archive's directory.
    zip.writeUInt32LE(size, zip.lastIndexOf(name) - 22);
    expect(await failure(1, each("x"), { input: zip })).toContain(message);
  });
});
