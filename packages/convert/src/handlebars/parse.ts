import Handlebars from "handlebars";
import type { Notes } from "../notes.js";

export type Node = hbs.AST.Node;
export type Program = hbs.AST.Program;
export type Path = hbs.AST.PathExpression;
export type Block = hbs.AST.BlockStatement;
export type Partial = hbs.AST.PartialStatement & { program?: Program };

/** A mustache, a block's opener or a subexpression. */
export interface Call extends Node {
  readonly path: Node;
  readonly params: readonly Node[];
  readonly hash?: hbs.AST.Hash;
}

interface Position {
  first_line: number;
  first_column: number;
}

export function parse(source: string, notes: Notes): Program {
  try {
    return Handlebars.parse(source);
  } catch (cause) {
    if (cause instanceof RangeError) throw cause;
    const {
      message,
      lineNumber,
      column = 0,
    } = cause as Error & { lineNumber?: number; column?: number };
    const open = /got 'EOF'$/.test(message) ? unclosedBlock(source) : undefined;
    if (open)
      throw notes.syntaxError(
        `Not valid Handlebars: #${open[2]} is never closed`,
        open.index,
        cause,
      );
    if (message.startsWith("Lexical error")) {
      const start = Math.max(source.lastIndexOf("{{!--"), source.lastIndexOf("{{{{"), 0);
      throw notes.syntaxError(
        "Not valid Handlebars: a comment or a raw block is never closed",
        start,
        cause,
      );
    }
    // The parser's own errors have no column, but its lexer still stands where it gave up.
    const { yylloc } = (Handlebars as unknown as { Parser: { lexer: { yylloc: Position } } }).Parser
      .lexer;
    const place = lineNumber
      ? { line: lineNumber, column }
      : { line: yylloc.first_line, column: yylloc.first_column };
    throw notes.syntaxError(
      `Not valid Handlebars: ${reasonOf(message)}`,
      notes.offsetOf(place),
      cause,
    );
  }
}

/** The parser notices only at the end of the source, which says little about where to look. */
function unclosedBlock(source: string): RegExpExecArray | undefined {
  const open: RegExpExecArray[] = [];
  for (const tag of source.matchAll(/(?<!\\)\{\{~?([#^/])[>*]?\s*([^\s{}~]+)/g)) {
    if (tag[1] !== "/") open.push(tag);
    else if (open.at(-1)?.[2] === tag[2]) open.pop();
    else break;
  }
  return open.at(-1);
}

function reasonOf(message: string): string {
  const found = /got '(\w+)'$/.exec(message)?.[1];
  if (!found) return message.replace(/ - \d+:\d+$/, "");
  if (found === "EOF") return "a tag is still open at the end";
  if (found === "OPEN_ENDBLOCK") return "this closes no block";
  return found.includes("INVERSE")
    ? "this else belongs to no block"
    : "the tag cannot go on this way";
}

/** Every node under `node`, but for those inside one that `enters` refuses. */
export function* nodesIn(
  node: object,
  enters: (node: Node) => boolean = () => true,
): Generator<Node> {
  for (const [key, child] of Object.entries(node)) {
    if (typeof child !== "object" || !child || key === "loc") continue;
    if (child.type) yield child;
    if (!child.type || enters(child)) yield* nodesIn(child, enters);
  }
}

export function isPath(node: Node | undefined): node is Path {
  return node?.type === "PathExpression";
}

/** A path or a literal as it was written, without quotes. */
export function spellingOf(node: Node | undefined): string {
  return String((node as Path | undefined)?.original);
}

/** The name that `{{#*inline "name"}}` defines. */
export function inlineName(node: Node): string | undefined {
  const isInline = node.type === "DecoratorBlock" && spellingOf((node as Block).path) === "inline";
  return isInline ? spellingOf((node as Block).params[0]) : undefined;
}
