// Writes docs/filters.md from what the plugins say of themselves. test/docs/reference.test.ts runs it.

const INTRO = `# Reference

A filter changes a value: \`{{ name | upper }}\`. A transformer makes one: \`{{ now() }}\`. This page
lists the built-in ones, and the blocks and operators. Each heading links to the plugin's page, which
has the details. [\`standard()\`](../packages/preset/README.md) holds those from \`text()\` to \`math()\`.

In a call, \`?\` marks an optional argument and \`...\` any number of them. A filter is skipped for a
value that is missing or \`null\`.

| Kind | Means |
|---|---|
| text | Whatever prints well: a string, a number, a boolean or a date |
| string | Only a string |
| number, integer, date | One of these, or text that reads as one |
| list | An array or a \`Set\` |
| missing | No value: give a fallback with \`??\` |

The page is made from the plugins' descriptions by \`npx vitest run test/docs/reference -u\`.`;

const OUTRO = `## Elsewhere

| Plugin | Transformers |
|---|---|
| [grammar(rules)](../packages/grammar/README.md) | One for each rule, with the options of \`noun()\` |
| [faker()](../packages/faker/README.md) | \`faker.person.firstName()\` and every other generator |
| [chance()](../packages/chance/README.md) | \`chance.first()\` and every other generator |
| [Object templates](objects.md) | \`omit()\` |`;

const RESULTS = {
  input: "the same type",
  item: "item",
  "some-item": "item or missing",
  "at-path": "value at the path",
};

/**
 * Each section has a `plugin`, the `page` that explains it and an `engine` that runs its examples.
 * Where that is not the standard engine, `options` spells its options for the test of the docs.
 */
export function referencePage(sections) {
  return `${[INTRO, ...sections.flatMap(sectionOf), OUTRO].join("\n\n")}\n`;
}

function sectionOf({ plugin, page, engine, options }) {
  const functions = ["transformers", "filters"].flatMap((kind) =>
    Object.keys(plugin[kind] ?? {}).map((name) =>
      functionRow(name, plugin.describes[kind][name], kind, engine),
    ),
  );
  const blocks = Object.entries(plugin.blocks ?? {}).map(blockRow);
  const operators = Object.entries(plugin.operators ?? {})
    .flatMap(operatorRows)
    .sort((a, b) => b.precedence - a.precedence);
  const tables = [
    table(["Call", "Gives", "What it does", "Template", "Output"], functions, options),
    table(["Block", "What it does", "Example"], blocks),
    table(
      ["Operator, tightest first", "Gives", "What it does"],
      operators.map(({ cells }) => cells),
    ),
  ].filter(Boolean);
  const title = plugin.name === "core" ? "The core" : `${plugin.name}()`;
  return tables.length ? [`## [${title}](${page})`, ...tables] : [];
}

function functionRow(name, description, kind, engine) {
  const { summary, example, input, items, args = [], gives = "any" } = description;
  const list = args.map(parameterOf).join(", ");
  const taken = `${input?.join(" or ")}${items ? ` of ${items.join(" or ")}` : ""}`;
  const call = kind === "filters" ? `${taken} | ${name}${list && `(${list})`}` : `${name}(${list})`;
  const options = new Set(
    args.flatMap((arg) => arg.options ?? []).map((option) => code(option.name)),
  );
  return [
    code(call),
    resultOf(gives, args),
    prose(summary) + (options.size ? ` Options: ${[...options].join(", ")}.` : ""),
    code(example),
    code(engine.render(example, {}, { seed: 1 })),
  ];
}

function parameterOf({ name, takes, optional, rest, oneOf }) {
  const listed = oneOf
    ?.map((value) => JSON.stringify(value))
    .concat(takes.filter((kind) => kind === "object"));
  return `${rest ? "..." : ""}${name}${optional && !rest ? "?" : ""}: ${(listed ?? takes).join(" or ")}`;
}

function resultOf(result, args) {
  if (typeof result === "string") return RESULTS[result] ?? result;
  if (result.either) return result.either.map((option) => resultOf(option, args)).join(" or ");
  if (result.list) return `list of ${resultOf(result.list, args)}`;
  if (result.object) return code(`{ ${Object.keys(result.object).join(", ")} }`);
  const source = result.argument === "each" ? "an argument" : code(args[result.argument].name);
  return result.item ? `item of ${source}` : source;
}

function blockRow([name, { summary, example, branches = {}, binds = {} }]) {
  const parts = [
    ...Object.entries(branches).map(([branch, clause]) => [`:${branch}`, clause.summary]),
    ...Object.entries(binds).map(([bound, described]) => [bound, described.summary]),
  ];
  const notes = [...new Set(parts.map(([, text]) => text))].map((text) => {
    const names = parts.filter((part) => part[1] === text).map(([part]) => code(part));
    return `<br>${names.join(" ")}: ${prose(text)}`;
  });
  return [
    code(/^\w/.test(name) ? `#${name}` : name),
    prose(summary) + notes.join(""),
    code(example),
  ];
}

function operatorRows([sign, { infix, prefix }]) {
  const uses = [
    [prefix, /^\w/.test(sign) ? `${sign} a` : `${sign}a`],
    [infix, `a ${sign} b`],
  ];
  return uses
    .filter(([operation]) => operation)
    .map(([{ precedence, gives, summary }, use]) => ({
      precedence,
      cells: [code(use), resultOf(gives), prose(summary)],
    }));
}

function table(header, rows, options) {
  if (!rows.length) return "";
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const note = options ? [`<!-- engine: ${options} -->`] : [];
  return [...note, line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}

function code(text) {
  return text && `\`${text.replaceAll("\n", "⏎")}\``;
}

function prose(text) {
  return text.replaceAll("<", "&lt;");
}
