// Finds the examples in a page. CONTRIBUTING.md describes how they are written.

/** Splits a page into fenced blocks and example tables, each with the comment above it. */
export function examplesOf(page) {
  const lines = page.split("\n");
  const examples = [];
  let note = "";
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    const comment = /^<!-- (.*) -->$/.exec(lines[at]);
    const fence = /^(`{3,})(\w*) ?(.*)$/.exec(lines[at]);
    if (fence) {
      const end = lines.indexOf(fence[1], at + 1);
      const text = lines.slice(at + 1, end).join("\n");
      const file = /file=(\S+)/.exec(fence[3])?.[1];
      examples.push({ kind: file ? "file" : fence[2], file, text, note, line });
      at = end;
    } else if (/^\|(.*\|)? Template +\|(.*\|)? Output +\|/.test(lines[at])) {
      const header = cellsOf(lines[at++]);
      while (lines[at + 1]?.startsWith("|")) {
        const cells = cellsOf(lines[++at]);
        const row = Object.fromEntries(header.map((name, i) => [name, cells[i]]));
        examples.push({ kind: "row", row, note, line: at + 1 });
      }
    }
    if (comment) note = comment[1];
    else if (lines[at] !== "") note = "";
  }
  return examples;
}

function cellsOf(line) {
  const cells = line.split(/(?<!\\)\|/).slice(1, -1);
  return cells.map((cell) => cell.trim().replaceAll("\\|", "|"));
}

/** The text of a cell that is one code span, with `⏎` for a line break. */
export function codeOf(cell = "") {
  const text = /^(`+)(.*)\1$/.exec(cell)?.[2];
  return text?.replace(/^ (.*\S.*) $/, "$1").replaceAll("⏎", "\n");
}
