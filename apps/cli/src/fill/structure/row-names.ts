import type { Language } from "../engine/language.js";
import { Usage, withoutDirective } from "../engine/usage.js";
import type { Leaf, Part } from "./layout.js";

/** The names that stand for one of a group's rows at a leaf: `r` under `{{#each rows as r}}`. */
export type RowNames = (leaf: Leaf) => ReadonlySet<string>;

const NONE: ReadonlySet<string> = new Set();

/** The documents are gone through only when first asked, which takes --group-by. */
export function rowNamesIn(roots: readonly Part[], syntax: Language): RowNames {
  const byLeaf = new Map<Leaf, ReadonlySet<string>>();

  function visit(part: Part, names: ReadonlySet<string>): void {
    if (part.kind === "leaf") return void byLeaf.set(part, names);
    for (const { directive, key, value } of part.items) {
      visit(value, directive === "each" ? inLoop((key as Leaf).text, names) : names);
    }
  }

  function inLoop(tag: string, outer: ReadonlySet<string>): ReadonlySet<string> {
    const names = new Set(outer);
    for (const [name, lists] of new Usage(syntax).add(withoutDirective(tag)).aliases) {
      if (lists.has("rows")) names.add(name);
      else names.delete(name);
    }
    return names;
  }

  return (leaf) => {
    if (!byLeaf.size) for (const root of roots) visit(root, NONE);
    return byLeaf.get(leaf) ?? NONE;
  };
}
