import type { Description, Engine, Parameter } from "@infill/core";

/** One filter, transformer, block or operator, as its plugin describes it. */
export interface Entry {
  readonly name: string;
  /** How it is written, such as `text | truncate(length, ending?)`. */
  readonly usage: string;
  readonly plugin: string;
  readonly summary: string;
  readonly example: string | undefined;
}

export function referenceOf({ vocabulary }: Engine): Entry[] {
  const entries: Entry[] = [];
  const add = (name: string, usage: string, plugin: string, about: Description = {}): void => {
    entries.push({ name, usage, plugin, summary: about.summary ?? "", example: about.example });
  };
  for (const { name, owner } of vocabulary.filters.values()) {
    const about = owner.describes?.filters?.[name];
    const call = about?.args?.length ? callOf(name, about) : name;
    add(name, `${about?.input?.join(" or ") ?? "any"} | ${call}`, owner.name, about);
  }
  for (const { name, owner } of vocabulary.transformers.values()) {
    const about = owner.describes?.transformers?.[name];
    add(name, callOf(name, about), owner.name, about);
  }
  for (const { name, owner, value } of vocabulary.blocks.values()) {
    add(name, /^\w/.test(name) ? `#${name}` : name, owner.name, value);
  }
  for (const { name, owner, value } of vocabulary.operators.values()) {
    if (value.infix) add(name, `a ${name} b`, owner.name, value.infix);
    if (value.prefix) add(name, `${name}${/^\w/.test(name) ? " " : ""}a`, owner.name, value.prefix);
  }
  return entries;
}

/** The entries that have every word of a query. Those named by it come first. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const [first = ""] = words;
  const rank = ({ name }: Entry): number =>
    name.toLowerCase() === first ? 0 : name.toLowerCase().includes(first) ? 1 : 2;
  return entries
    .filter(({ usage, summary, plugin }) => {
      const text = `${usage} ${summary} ${plugin}`.toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}

function callOf(name: string, about: Description | undefined): string {
  return `${name}(${about?.args?.map(parameterOf).join(", ") ?? ""})`;
}

function parameterOf({ name, optional, rest }: Parameter): string {
  return rest ? `...${name}` : optional ? `${name}?` : name;
}
