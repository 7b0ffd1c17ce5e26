import type { Definition, Plugin, Vocabulary } from "./plugin.js";
import type { Expression, Step } from "./tree.js";

/** The kinds of things that a plugin defines. */
export type Kind = keyof Vocabulary;

/** A definition of one kind. */
export type Defined<Of extends Kind> = NonNullable<ReturnType<Vocabulary[Of]["get"]>>;

const KINDS: Readonly<Record<string, Kind>> = {
  call: "transformers",
  filter: "filters",
  block: "blocks",
  operator: "operators",
};

/** The kind of definition that a node's `name` stands for, if any. */
export function kindOf(node: Expression | Step): Kind | undefined {
  return KINDS[node.type];
}

/** What a name means in a template: its syntax's own definition comes before the engine's. */
export function findDefinition<Of extends Kind>(
  kind: Of,
  name: string,
  syntax: Plugin,
  vocabulary: Vocabulary,
): Defined<Of> | undefined {
  const own = syntax[kind];
  const found: Definition<unknown> | undefined =
    own && Object.hasOwn(own, name)
      ? { name, owner: syntax, value: own[name] }
      : vocabulary[kind].get(name);
  return found as Defined<Of> | undefined;
}

/** Whether a definition keeps state within a render, so that later tokens have to wait for it. */
export function keepsState({ name, owner }: Definition<unknown>, kind: Kind): boolean {
  return !!((owner.remembers && kind === "transformers") || owner.ordered?.includes(name));
}
