import type { Expression, Syntax, Templates, Token } from "@infill/core";
import type { Place } from "./place.js";

/** An object template once it is read. Compiling, checking and listing variables start from it. */
export type Node = Constant | Text | List | Dictionary;

/** A value that is handed on as it is, such as a number, a `Date` or a string without tokens. */
export interface Constant {
  readonly type: "constant";
  readonly value: unknown;
  readonly place: Place;
}

/** A string with tokens in it, or with problems. */
export interface Text {
  readonly type: "text";
  readonly source: string;
  readonly tokens: readonly Token[];
  /** Gives the engine these tokens and problems, so that the source is not parsed again. */
  readonly syntax: Syntax;
  readonly templates: Templates | undefined;
  readonly place: Place;
}

export interface List {
  readonly type: "list";
  readonly items: readonly Node[];
  readonly place: Place;
}

export interface Dictionary {
  readonly type: "dictionary";
  readonly members: readonly (Field | Block)[];
  readonly place: Place;
}

export interface Field {
  readonly type: "field";
  readonly key: string | Text;
  readonly body: Node;
}

/** An `#each` or `#if` key and the value under it. */
export interface Block extends Directive {
  readonly body: Node;
  /** The `:else if` or `:else` key that follows it. An `:else` is a condition that always holds. */
  otherwise?: Block;
}

export interface Directive {
  readonly type: "each" | "if";
  key: Text;
  /** The list or the condition. It is absent if the key has a problem. */
  readonly subject: Expression | undefined;
  readonly alias: string | undefined;
  /** Set if it goes on from the key before it. */
  readonly follows?: "else" | "else if" | undefined;
}

/** A block and those that follow it. */
export function branchesOf(block: Block): Block[] {
  const branches: Block[] = [];
  for (let at: Block | undefined = block; at; at = at.otherwise) branches.push(at);
  return branches;
}

/** The block of an object that holds nothing else. */
export function soleBlock(node: Node): Block | undefined {
  const [first, second] = node.type === "dictionary" ? node.members : [];
  return second || first?.type === "field" ? undefined : first;
}

/** The token of a string that holds nothing else. A block always gives text, and is none. */
export function soleToken({ source, tokens }: Pick<Text, "source" | "tokens">): Token | undefined {
  const [first] = tokens;
  const isWhole = first?.start === 0 && first.end === source.length;
  return isWhole && first.expression.type !== "block" ? first : undefined;
}

function sourceOf(key: string | Text): string {
  return typeof key === "string" ? key : key.source;
}

/** The part of the template from which a node was read. */
export function asWritten(node: Node): unknown {
  switch (node.type) {
    case "constant":
      return node.value;
    case "text":
      return node.source;
    case "list":
      return node.items.map(asWritten);
    case "dictionary":
      return membersAsWritten(node.members);
  }
}

export function membersAsWritten(members: Dictionary["members"]): Record<string, unknown> {
  const all = members.flatMap<Field | Block>((it) => (it.type === "field" ? it : branchesOf(it)));
  return Object.fromEntries(all.map(({ key, body }) => [sourceOf(key), asWritten(body)]));
}

export function hasBlocks({ tokens }: Text): boolean {
  return tokens.some(({ expression }) => expression.type === "block");
}
