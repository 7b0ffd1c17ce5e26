// What the other templates of a set say about a partial.
import { InfillError } from "@infill/core";
import { Notes } from "../notes.js";
import { isName } from "../write/expression.js";
import {
  type Block,
  inlineName,
  isPath,
  type Node,
  nodesIn,
  type Partial,
  type Program,
  parse,
  spellingOf,
} from "./parse.js";

/** A layout holds the frame of a document, and its pages do not. */
const DOCUMENT = /<(?:html|body|mjml)\b/i;
const SLOT = /^content$|[-_]block$|Block$/;
const SECTION = /^(?:body|main|head|title|styles?|preheader|header|footer)$/;

function isSilent(node: Node): boolean {
  const { type, value } = node as hbs.AST.ContentStatement;
  return type === "ContentStatement" ? !value.trim() : node.type === "CommentStatement";
}

export class Partials {
  readonly #programs = new Map<string, Program | undefined>();
  #slots: Set<string | undefined> | undefined;
  #isDocument: boolean | undefined;

  constructor(readonly sources: Readonly<Record<string, string>>) {}

  has(name: string): boolean {
    return Object.hasOwn(this.sources, name);
  }

  /** Whether a partial that no template defines looks like a layout's place for its pages' text. */
  seemsSlot(node: Partial, source: string): boolean {
    const name = spellingOf(node.name);
    if (this.has(name) || node.params.length || node.hash) return false;
    const body = node.program?.body;
    if (body?.some(inlineName)) return false;
    const isSetKnown = Object.keys(this.sources).length > 0;
    this.#isDocument ??= DOCUMENT.test(source);
    if (!this.#isDocument) return false;
    if (SLOT.test(name)) return true;
    return body
      ? isSetKnown || SECTION.test(name) || body.every(isSilent)
      : isSetKnown && /^(?:body|main)$/.test(name);
  }

  /** Whether some page fills this name in for its layout, as an inline partial. */
  isSlot(name: string): boolean {
    this.#slots ??= new Set(
      Object.keys(this.sources).flatMap((page) =>
        [...nodesIn(this.#program(page) ?? {})].map(inlineName),
      ),
    );
    return this.#slots.has(name);
  }

  /** The keys that a partial reads from its context, unless it is unknown or reads the whole. */
  keysReadBy(name: string, seen = new Set<string>()): Set<string> | undefined {
    const keys = new Set<string>();
    if (seen.has(name) || name === "@partial-block") return keys;
    const program = this.#program(name);
    const visit = (owner: object, depth: number, params: readonly string[]): boolean =>
      [...nodesIn(owner, () => false)].every((node) => {
        if (isPath(node)) {
          const [key] = node.parts;
          if (
            node.data ||
            node.depth !== depth ||
            params.includes(node.original.split(/[./]/)[0] ?? "")
          )
            return true;
          return key !== undefined && isName(key) && keys.add(key);
        }
        if (node.type.startsWith("Partial")) {
          const { name: callee, params: args, hash, program: body } = node as Partial;
          const inner =
            args.length || depth ? [] : this.keysReadBy(spellingOf(callee), seen.add(name));
          for (const key of inner ?? []) keys.add(key);
          return inner && visit([args, hash, body], depth, params);
        }
        const { path, params: args, hash, program: body, inverse } = node as Block;
        if (!path) return visit(node, depth, params);
        const keepsContext = args.length && !/^(?:each|with|foreach)$/.test(spellingOf(path));
        const head: Node[] = args.length || hash ? [] : [path];
        return (
          visit([head, args, hash, inverse], depth, params) &&
          visit([body], keepsContext ? depth : depth + 1, [...params, ...(body?.blockParams ?? [])])
        );
      });
    return program && visit(program, 0, []) ? keys : undefined;
  }

  #program(name: string): Program | undefined {
    if (!this.#programs.has(name) && this.has(name)) {
      const source = this.sources[name] as string;
      try {
        this.#programs.set(name, parse(source, new Notes(source)));
      } catch (error) {
        // Its own conversion reports this.
        if (!(error instanceof InfillError)) throw error;
        this.#programs.set(name, undefined);
      }
    }
    return this.#programs.get(name);
  }
}
