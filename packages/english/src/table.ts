/** The words of a list written with spaces or line breaks between them. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** The entries of a list written as `key:value`, in which `_` stands for a space. */
export function pairs(list: string): [string, string][] {
  return words(list).map((pair) => pair.replaceAll("_", " ").split(":") as [string, string]);
}

/** Puts off building a table until it is first used, which keeps the import fast. */
export function once<Table extends object>(build: () => Table): () => Table {
  let table: Table | undefined;
  return () => {
    table ??= build();
    return table;
  };
}

/** An ending, and what replaces it. */
export type Rule = readonly [ending: RegExp, replacement: string];

/** Applies the first rule that fits, if any does. */
export function applyRules(rules: readonly Rule[], word: string): string {
  const rule = rules.find(([ending]) => ending.test(word));
  return rule ? word.replace(rule[0], rule[1]) : word;
}
