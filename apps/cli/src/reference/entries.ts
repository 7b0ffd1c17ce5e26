import type { Description, Vocabulary } from "@infill/core";
import { callOf } from "./signature.js";

/** A name, whose it is, and what it says of itself. It is printed as JSON as it stands. */
export interface Entry
  extends Pick<Description, "summary" | "example" | "input" | "items" | "args" | "gives"> {
  readonly kind: "filter" | "transformer" | "block" | "operator";
  readonly name: string;
  readonly plugin: string;
  /** How it is written, if it describes itself. */
  readonly signature?: string | undefined;
  /** For a block, the summaries of its other tags and of the names that it binds. */
  readonly parts?: Readonly<Record<string, string | undefined>>;
}

/** Object templates bring this one, and no plugin. */
const OMIT: Entry = {
  kind: "transformer",
  name: "omit",
  plugin: "objects",
  signature: "omit()",
  summary: "In a JSON or YAML template, leaves out the key or the item whose value it is.",
  example: "note: {{ note ?? omit() }}",
  args: [],
};

/** The filters, and then the transformers. */
export function entriesOf(vocabulary: Vocabulary): Entry[] {
  return (["filter", "transformer"] as const).flatMap((kind) => [
    ...(kind === OMIT.kind ? [OMIT] : []),
    ...[...vocabulary[`${kind}s`].values()].map(({ name, owner }) => {
      const described = owner.describes?.[`${kind}s`] ?? {};
      const entry = { kind, name, plugin: owner.name };
      const description = Object.hasOwn(described, name) && described[name];
      if (!description) return entry;
      return { ...entry, signature: callOf(kind, name, description), ...detailsOf(description) };
    }),
  ]);
}

/** The blocks and operators. */
export function tagsOf({ blocks, operators }: Vocabulary): Entry[] {
  const ofBlocks = [...blocks.values()].map(({ name, owner, value }): Entry => {
    const parts = [
      ...Object.entries(value.branches ?? {}).map(([tag, { summary }]) => [`:${tag}`, summary]),
      ...Object.entries(value.binds ?? {}).map(([bound, { summary }]) => [bound, summary]),
    ];
    const signature = /^\w/.test(name) ? `#${name}` : name;
    const details = { signature, ...detailsOf(value), parts: Object.fromEntries(parts) };
    return { kind: "block", name, plugin: owner.name, ...details };
  });
  const ofOperators = [...operators.values()].flatMap(({ name, owner, value }) => {
    const uses = [
      [value.prefix, /^\w/.test(name) ? `${name} a` : `${name}a`],
      [value.infix, `a ${name} b`],
    ] as const;
    return uses.flatMap(([operation, signature]): Entry[] =>
      operation
        ? [{ kind: "operator", name, plugin: owner.name, signature, ...detailsOf(operation) }]
        : [],
    );
  });
  return [...ofBlocks, ...ofOperators];
}

function detailsOf(description: Description): Description {
  const shown = ["summary", "example", "input", "items", "args", "gives"] as const;
  return Object.fromEntries(shown.map((key) => [key, description[key]]));
}
