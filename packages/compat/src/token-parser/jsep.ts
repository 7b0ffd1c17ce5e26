import jsep from "jsep";
import type { Identifier, Node } from "./tree.js";

/** What `Reader` uses of jsep's parser class, which its typings leave out. */
declare class Parser {
  constructor(expression: string);
  readonly expr: string;
  index: number;
  get char(): string;
  throwError(message: string): never;
  gobbleSpaces(): void;
  gobbleExpression(): Node | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Node | false;
  gobbleTokenProperty(node: Node): Node;
  gobbleIdentifier(): Identifier;
  gobbleStringLiteral(): Node;
  gobbleGroup(): Node;
}

export const Jsep: typeof Parser = (jsep as unknown as { Jsep: typeof Parser }).Jsep;
