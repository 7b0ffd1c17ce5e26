import { createEngine } from "@infill/core";
import { file } from "@infill/file";
import { assertCases, assertPlugin } from "@infill/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: [file()] });
const partsOf = (x) => ({ ...engine.compile("{{ file(x) }}").evaluate({ x }) });
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const upload = {
  fieldname: "photo",
  originalname: Buffer.from("отчёт 1.JPG").toString("latin1"),
  encoding: "7bit",
  mimetype: "image/png",
  filename: "9f86d081",
  path: "/tmp/uploads/9f86d081",
  size: 1500,
};

describe("file", () => {
  it.each([
    ["/srv/maps/coast.tiff", "/srv/maps", "coast.tiff", "coast", "tiff"],
    ["backup.tar.gz", undefined, "backup.tar.gz", "backup.tar", "gz"],
    [".profile", undefined, ".profile", ".profile", undefined],
    ["./.config.json", ".", ".config.json", ".config", "json"],
    ["docs/v1.2/readme", "docs/v1.2", "readme", "readme", undefined],
    ["draft.", undefined, "draft.", "draft", undefined],
    ["a//b/site.d//", "a//b", "site.d", "site", "d"],
    ["../..", "..", "..", "..", undefined],
    ["/a", "/", "a", "a", undefined],
    ["/", "/", undefined, undefined, undefined],
    ["", undefined, undefined, undefined, undefined],
    ["C:\\Users\\ada\\cv.docx", "C:\\Users\\ada", "cv.docx", "cv", "docx"],
    ["C:\\cv.docx", "C:\\", "cv.docx", "cv", "docx"],
    ["C:/", "C:/", undefined, undefined, undefined],
    ["\\\\host\\share\\a.b", "\\\\host\\share", "a.b", "a", "b"],
  ])("splits %j", (path, dirname, basename, filename, extension) => {
    expect(partsOf(path)).toMatchObject({ dirname, basename, filename, extension });
  });

  it.each([
    ["a.PNG", "image/png"],
    ["a.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
    ["png", undefined],
    ["a.constructor", undefined],
    [new File([], "a.csv"), "text/csv"],
    [new Blob([], { type: "image/gif" }), "image/gif"],
    [{ originalname: "a.pdf", mimetype: "application/octet-stream" }, "application/pdf"],
    [{ originalname: "a", mimetype: "application/octet-stream" }, "application/octet-stream"],
  ])("knows the type of %j", (x, mime) => expect(partsOf(x).mime).toBe(mime));

  it.each([
    ["Text/HTML; charset=utf-8", "html"],
    ["text/xml", "xml"],
    ["constructor", undefined],
  ])("knows the extension of %s", (type, extension) => {
    expect(partsOf({ name: "a.exe", type }).mimeExtension).toBe(extension);
  });

  it("reads a File", () => {
    const x = new File(["abc"], "notes.md", { type: "text/plain" });
    expect(partsOf(x)).toMatchObject({ filename: "notes", mime: "text/plain", size: 3 });
  });

  it("reads an upload by the user's name for it, in the user's letters", () => {
    expect(partsOf(upload)).toEqual({
      ...{ basename: "отчёт 1.JPG", filename: "отчёт 1", extension: "JPG" },
      ...{ mime: "image/png", mimeExtension: "png", size: 1500 },
    });
    for (const originalname of ["café.txt", "отчёт.txt", "Ã©é.txt"]) {
      expect(partsOf({ originalname }).basename).toBe(originalname);
    }
  });

  it("leaves absent parts missing, and refuses what is no file", () =>
    assertCases(engine, [
      { template: '{{ file("NOTES").extension ?? "txt" }}', expected: "txt" },
      { template: '{{ file(null).basename ?? "-" }}', expected: "-" },
      { template: '{{ file("a").dirname }}', error: "missing" },
      { template: "{{ file({ size: 1 }).basename }}", error: "plugin", message: "Expected a path" },
    ]));

  it("keeps the rules for plugins", () =>
    assertPlugin(file, [
      {
        template: "{{ file(x).mime }} {{ x | fileSize }} {{ x | safeFileName }}",
        data: { x: upload },
      },
    ]));
});

describe("fileSize", () => {
  it.each([
    [0, "0 B"],
    [999, "999 B"],
    ["1500", "1.5 kB"],
    [999_999, "1 MB"],
    [-2_500_000, "-2.5 MB"],
    [10n ** 19n, "10,000 PB"],
    [upload, "1.5 kB"],
    [new File(["abc"], "a"), "3 B"],
  ])("case %#", (x, expected) => expect(engine.render("{{ x | fileSize }}", { x })).toBe(expected));

  it("has binary units and speaks the locale", () =>
    assertCases(engine, [
      { template: "{{ (1572864) | fileSize({ binary: true }) }}", expected: "1.5 MiB" },
      { template: "{{ (1500000) | fileSize }}", options: { locale: "ru" }, expected: "1,5 МБ" },
      { template: "{{ (1) | fileSize({ base: 2 }) }}", error: "plugin", message: "known: binary" },
      { template: '{{ "a.txt" | fileSize }}', error: "plugin", message: "Expected a number" },
      { template: '{{ file("a.txt") | fileSize }}', error: "plugin", message: "number of bytes" },
    ]));
});

describe("safeFileName", () => {
  const safe = (x) => engine.render("{{ x | safeFileName }}", { x });

  it.each([
    ["Отчёт 2031 (final).pdf", "Отчёт 2031 (final).pdf"],
    [".gitignore", ".gitignore"],
    ["../../etc/passwd", "etc_passwd"],
    ["C:\\a\\..\\b", "C__a_b"],
    ['a<b>:"c"|?*\0\n.txt', "a_b___c______.txt"],
    ["photo\u202egnp.exe", "photo_gnp.exe"],
    [" draft. . ", "draft"],
    ["CON", "_CON"],
    ["nul .tar.gz", "_nul .tar.gz"],
    ["COM¹.txt", "_COM¹.txt"],
    ["console.txt", "console.txt"],
    ["..", "_"],
    ["", "_"],
    [42, "42"],
    [upload, "отчёт 1.JPG"],
    [`${"😀".repeat(100)}.jpeg`, `${"😀".repeat(62)}.jpeg`],
    [`con${" ".repeat(300)}x`, "_con"],
  ])("case %#", (x, expected) => expect(safe(x)).toBe(expected));

  it("always gives one legal segment, which it then leaves alone", () => {
    const pieces = [...'./\\ :*"\0\ud800\u00a0aя😀', "..", "con", "LPT1", "x".repeat(120)];
    const unit = fc.constantFrom(...pieces, " ".repeat(130), ".".repeat(130));
    const property = fc.property(fc.oneof(fc.string({ unit }), fc.string()), (text) => {
      const name = safe(text);
      expect(name).toMatch(/^[^<>:"/\\|?*\p{Cc}\p{Cs}]+(?<![. ])$/u);
      expect(name).not.toMatch(/^(con|lpt1) *(\.|$)/i);
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
      expect(safe(name)).toBe(name);
      expect(partsOf(name).basename).toBe(name);
    });
    fc.assert(property, runs);
  });
});
