// Goes through a Handlebars template's statements and writes a draft.
import type { Conversion, ConvertOptions } from "../model.js";
import { Notes } from "../notes.js";
import { Draft } from "../write/draft.js";
import {
  type Expr,
  literal,
  named,
  object,
  pipe,
  templateCall,
  toName,
} from "../write/expression.js";
import { write } from "../write/write.js";
import { Blocks } from "./blocks.js";
import { withoutMandrill } from "./mandrill.js";
import {
  type Block,
  type Call,
  inlineName,
  isPath,
  type Node,
  nodesIn,
  type Partial,
  type Program,
  parse,
  spellingOf,
} from "./parse.js";
import { Partials } from "./partials.js";
import { type Context, read, type Scope, TOP } from "./scope.js";
import { Values } from "./values.js";

/** Writing out an inline partial takes time even if it prints nothing. */
const SIZE_OF_A_STATEMENT = 64;

export function fromHandlebars(given: string, options: ConvertOptions): Conversion {
  const source = withoutMandrill(given);
  const notes = new Notes(source);
  if (source !== given) {
    const offset = given.split("").findIndex((char, index) => char !== source[index]);
    notes.add("elseif and comparisons in backticks are read as Mandrill means them", offset);
  }
  const program = parse(source, notes);
  const converter = new Converter(program, notes, new Partials(options.partials ?? {}));
  converter.program(program, TOP);
  return { source: write(converter.draft), notes: notes.list() };
}

class Converter {
  readonly draft = new Draft();
  readonly #values: Values;
  readonly #blocks: Blocks;
  readonly #partials: Partials;
  /** Inline partials that this template uses itself. */
  readonly #used = new Set<Program>();
  /** The names of all partials that it asks for. */
  readonly #called: Set<string>;

  constructor(program: Program, notes: Notes, partials: Partials) {
    const nodes = [...nodesIn(program)];
    const calls = nodes.filter((node) => node.type.startsWith("Partial")) as Partial[];
    this.#called = new Set(calls.map((node) => spellingOf(node.name)));
    const paths = nodes.filter(isPath);
    const readFromInside = paths.filter((path) => path.depth).map((path) => path.parts[0] ?? "");
    this.#values = new Values(notes);
    this.#blocks = new Blocks(this.#values, new Set(readFromInside));
    this.#partials = partials;
  }

  /** In the body of a layout, inline partials fill the layout's slots. */
  program(program: Program | undefined, outer: Scope, fillsSlots = false): void {
    const body = program?.body ?? [];
    const defined = body
      .filter(inlineName)
      .map((node) => [inlineName(node) as string, (node as Block).program] as const);
    const scope = defined.length
      ? { ...outer, inlines: new Map([...outer.inlines, ...defined]) }
      : outer;
    const lastPartial = body.findLastIndex((node) => node.type.startsWith("Partial"));
    for (const [index, node] of body.entries()) {
      this.draft.charge(SIZE_OF_A_STATEMENT);
      const name = inlineName(node);
      // One that nothing here uses can only be meant for a partial further down.
      if (name && (fillsSlots || (index < lastPartial && !this.#called.has(name))))
        this.#slot(node as Block, scope);
      else this.#statement(node, scope);
    }
    for (const [name, inline] of fillsSlots ? [] : defined) {
      if (this.#used.has(inline)) continue;
      this.#values.note(
        `The inline partial "${name}" is not used here, and is left out. If another template uses it, make it a template`,
        inline.loc ? inline : (program as Program),
      );
    }
  }

  #statement(node: Node, scope: Scope): void {
    const { type } = node;
    if (type === "ContentStatement") this.#content(node as Content, scope);
    else if (type === "CommentStatement") this.#comment(node as hbs.AST.CommentStatement);
    else if (type === "MustacheStatement") this.#mustache(node as hbs.AST.MustacheStatement, scope);
    else if (type === "BlockStatement") this.#block(node as Block, scope);
    else if (type.startsWith("Partial")) this.#partial(node as Partial, scope);
    else if (!inlineName(node))
      this.#values.note("A decorator cannot be converted, and is left out", node);
  }

  #content({ original, value, rightStripped }: Content, { indent }: Scope): void {
    // Handlebars has cut `value` out of `original`, and calls a cut at the start `rightStripped`.
    const firstLine = rightStripped ? (/^[ \t]*\r?\n?/.exec(original)?.[0].length ?? 0) : 0;
    const start = Math.max(original.indexOf(value, firstLine), original.indexOf(value));
    const text = indent ? value.replaceAll("\n", `\n${indent}`) : value;
    this.draft.text(text, original.slice(0, start), original.slice(start + value.length));
  }

  #comment(node: hbs.AST.CommentStatement): void {
    const layout = /^<\s*(\S+)\s*$/.exec(node.value)?.[1];
    if (layout)
      this.#values.note(
        `If this chose a layout, as in Ghost, put the template inside #layout ${layout}`,
        node,
      );
    this.draft.comment(node.value);
  }

  #mustache(node: hbs.AST.MustacheStatement, scope: Scope): void {
    if (spellingOf(node.path) === "@content") {
      this.#values.note(
        "This is read as a Postmark layout: put each of its pages inside #layout",
        node,
      );
      // Its values are escaped already, and `raw` would undo that.
      this.draft.token(named("@content"));
      return;
    }
    if (spellingOf(node.path) === "log" && node.params.length)
      return void this.draft.comment(" log ");
    const value = this.#values.head(node as Call, scope);
    this.draft.token(node.escaped ? value : pipe(value, "raw"));
  }

  #block(block: Block, scope: Scope): void {
    const { draft } = this;
    const { source } = this.#values.notes;
    if (source.startsWith("{{{{", this.#values.notes.offsetOf(block.loc.start))) {
      this.#values.note(`The raw block "${spellingOf(block.path)}" is kept as text`, block);
      this.program(block.program, scope);
      return;
    }
    if (this.#layoutHelper(block, scope)) return;
    const isHelper =
      block.params.length && !/^(?:if|unless|each|with|foreach)$/.test(spellingOf(block.path));
    if (isHelper && block.program && !block.program.body.length && !block.inverse) {
      // Without a body it can only be there for what it returns, which Handlebars does not escape.
      const value = this.#values.helper(block as Call, scope, false);
      if (value.kind !== "boolean") return void draft.token(pipe(value, "raw"));
    }
    let { name, tags, inner } = this.#blocks.open(block, scope);
    let { program, inverse } = block;
    if (!program && name === "if" && !tags[0]?.includes(" as ")) {
      const test = (tags[0] as string).slice("#if ".length);
      tags = [`#if not ${test.includes(" ") ? `(${test})` : test}`];
      [program, inverse, inner] = [inverse, program, scope];
    }
    draft.open(tags);
    this.program(program, inner);
    while (inverse) {
      const [chained] = (inverse as Program & { chained?: boolean }).chained
        ? (inverse.body as Block[])
        : [];
      const next = chained && name === "if" ? this.#blocks.open(chained, scope) : undefined;
      if (!chained || next?.name !== "if") {
        draft.tag(":else");
        this.program(inverse, scope);
        break;
      }
      draft.tag(`:else ${next.tags[0]?.slice(1)}`);
      this.program(chained.program, next.inner);
      inverse = chained.inverse;
    }
    draft.tag(`/${name}`);
  }

  /** The helpers of handlebars-layouts and express-hbs, which no transformer could stand in for. */
  #layoutHelper(block: Block, scope: Scope): boolean {
    const { draft } = this;
    const helper = spellingOf(block.path);
    const [label, ...more] = block.params;
    const isKnown = /^(?:extend|content|contentFor|block)$/.test(helper);
    if (!isKnown || label?.type !== "StringLiteral" || more.length || block.inverse) return false;
    this.#values.noteOnce(
      `The helper "${helper}" is read as in handlebars-layouts, but without its modes: a page's content replaces the layout's`,
      block,
    );
    const name = spellingOf(label);
    if (helper === "block") {
      this.#slotOrBody(named(slotName(name)), block.program, scope);
      return true;
    }
    const isLayout = helper === "extend";
    draft.tag(
      isLayout
        ? `#layout ${templateCall(name, this.#values.hash(block, scope))}`
        : `#capture ${slotName(name)}`,
    );
    this.program(block.program, scope);
    draft.tag(isLayout ? "/layout" : "/capture");
    return true;
  }

  #slotOrBody(content: Expr, body: Program | undefined, scope: Scope): void {
    const { draft } = this;
    draft.tag(`#if ${content.code} != null`);
    draft.token(content);
    draft.tag(":else");
    this.program(body, scope);
    draft.tag("/if");
  }

  #slot(block: Block, scope: Scope): void {
    this.#used.add(block.program);
    this.draft.tag(`#capture ${slotName(inlineName(block) as string)}`);
    this.program(block.program, scope);
    this.draft.tag("/capture");
    const name = inlineName(block) as string;
    if (this.#partials.isSlot(name)) return;
    this.#values.note(
      `The layout must print {{ ${slotName(name)} }} where it had the partial "${name}". It will if it is converted with this page among its partials`,
      block,
    );
  }

  #partial(node: Partial, scope: Scope): void {
    if (node.name.type === "SubExpression") {
      this.#values.note(
        "An include needs a literal name: choose among the partials with #switch",
        node,
      );
      this.draft.comment(` the partial named by ${this.#values.of(node.name, scope).code} `);
      return;
    }
    const name = spellingOf(node.name);
    const inline = scope.inlines.get(name);
    const isSlot = !this.#partials.has(name) && this.#partials.isSlot(name);
    if (inline) this.#expand(inline, node, scope);
    else if (name === "@partial-block") this.#given(named("@content"), node, scope);
    else if (isSlot) this.#given(named(slotName(name)), node, scope);
    else if (this.#partials.seemsSlot(node, this.#values.notes.source)) {
      this.#values.note(
        `"${name}" is read as a place that each page fills with an inline partial. If it is a template, include that`,
        node,
      );
      this.#given(named(slotName(name)), node, scope);
    } else this.#include(name, node, scope);
  }

  #include(name: string, node: Partial, scope: Scope): void {
    const { draft } = this;
    const head = templateCall(name, this.#arguments(name, node, scope));
    if (scope.indent)
      this.#values.note(
        "This partial is no longer indented with the inline partial around it",
        node,
      );
    if (!node.program) {
      draft.include(`> ${head}`, node.indent, () =>
        this.#values.note("This partial is no longer indented", node),
      );
      return;
    }
    draft.tag(`#layout ${head}`);
    // In Handlebars the body sees the layout's arguments.
    const context = this.#contextOf(node, scope);
    const given = new Map([...(context.given ?? []), ...this.#values.hash(node, scope)]);
    const outer = scope.contexts.slice(context === scope.contexts[0] && !node.hash ? 1 : 0);
    const contexts = [given.size ? { ...context, given } : context, ...outer];
    this.program(node.program, { ...scope, contexts }, true);
    draft.tag("/layout");
  }

  /** Prints what the page has given to its layout, or else the block's own body. */
  #given(content: Expr, node: Partial, scope: Scope): void {
    const { draft } = this;
    if (node.params.length || node.hash || scope.contexts.length > 1) {
      this.#values.note(
        "The page fills this in beforehand, so it cannot see the layout's values here",
        node,
      );
    }
    const indent = node.indent ?? "";
    if (indent.includes(" ") && indent.includes("\t"))
      this.#values.note("The page's content is now indented with tabs alone", node);
    if (node.program) this.#slotOrBody(content, node.program, scope);
    else draft.token(indent ? indented(content, indent) : content);
  }

  #contextOf(node: Partial, scope: Scope): Context {
    const [param] = node.params;
    const isOwn = !param || (isPath(param) && !param.data && !param.depth && !param.parts.length);
    return isOwn ? (scope.contexts[0] as Context) : { value: this.#values.of(param, scope) };
  }

  /** An include sees the data and not a context, so it is given each key that it reads. */
  #arguments(name: string, node: Partial, scope: Scope): [string, Expr][] {
    const given = this.#values.hash(node, scope);
    const context = this.#contextOf(node, scope);
    if (!context.value && !context.given && !scope.aliases.length) return given;
    const keys = this.#partials.keysReadBy(name);
    if (!keys) {
      const from = context.value?.code ?? "$";
      this.#values.note(
        `The partial "${name}" read its values from ${from}. Pass each that it needs, as in { name: ${from}.name }`,
        node,
      );
    }
    const others = [...(keys ?? [])].filter((key) => !given.some(([taken]) => taken === key));
    return [...others.map((key): [string, Expr] => [key, read(context, [key])]), ...given];
  }

  /** Infill has no templates inside templates, so an inline partial is written out where it is used. */
  #expand(inline: Program, node: Partial, scope: Scope): void {
    this.#used.add(inline);
    if (scope.expanding.includes(inline) || node.program) {
      const name = spellingOf(node.name);
      this.#values.note(
        `The inline partial "${name}" must become a template of its own to be used this way`,
        node,
      );
      if (!node.program) return void this.draft.include(`> ${templateCall(name, [])}`, node.indent);
    }
    if (scope.expanding.includes(inline)) return;
    const context = this.#contextOf(node, scope);
    const given = new Map([...(context.given ?? []), ...this.#values.hash(node, scope)]);
    const indent = node.indent ?? "";
    if (indent)
      this.#values.note(
        "The inline partial is written out here, and its indentation may differ",
        node,
      );
    // What it reads from the data must not be hidden by a name given further out.
    const value = context.value ?? (scope.aliases.length ? named("$") : undefined);
    this.draft.text(indent);
    this.program(inline, {
      ...scope,
      contexts: [{ ...context, value, given }],
      params: new Map(),
      expanding: [...scope.expanding, inline],
      indent: scope.indent + indent,
    });
    this.draft.unindent(indent);
  }
}

interface Content extends Node {
  readonly original: string;
  readonly value: string;
  readonly rightStripped?: boolean;
}

/** Handlebars also indents a partial's empty lines. */
function indented(content: Expr, indent: string): Expr {
  const flags = indent.includes("\t") ? ["blank", "tabs"] : ["blank"];
  const options = object(flags.map((flag) => [flag, literal(true)]));
  return pipe(content, "indent", [literal(indent.length), options]);
}

/** Not the bare name, which would hide data called `title` or `content`. */
function slotName(name: string): string {
  return toName(/[-_]block$|Block$/.test(name) ? name : `${name}_block`);
}
