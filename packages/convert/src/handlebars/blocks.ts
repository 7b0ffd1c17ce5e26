// Decides which native block stands for a Handlebars block, and what its body can see.
import {
  compare,
  connect,
  type Expr,
  leading,
  literal,
  named,
  not,
  pipe,
} from "../write/expression.js";
import {
  type Block,
  type Call,
  isPath,
  type Node,
  nodesIn,
  type Program,
  spellingOf,
} from "./parse.js";
import { freeName, type Loop, type Scope, singularOf } from "./scope.js";
import type { Values } from "./values.js";

export interface Opening {
  readonly name: "if" | "each";
  /** The opener, and any tags that the body's conversion adds after it. */
  readonly tags: string[];
  readonly inner: Scope;
}

const FLAG =
  /^(?:is|has|show|hide|can|should|use|was|needs?|include|enable)(?:[A-Z_-]|$)|(?:ed|able)$/;
const ROOT_NAMES = /(?<![.\p{L}\p{N}_$-])[\p{L}\p{N}_$-]+/gu;
/** A path of more keys than this gets a name. */
const SHORT_PATH = /^[\w$-]+(?:\.[\w$-]+)?$/;

export class Blocks {
  constructor(
    readonly values: Values,
    /** Names that an alias would hide. */
    readonly reserved: ReadonlySet<string>,
  ) {}

  open(block: Block, scope: Scope): Opening {
    const { values } = this;
    const name = spellingOf(block.path);
    const [param] = block.params;
    if (!/^(?:if|unless|each|with|foreach)$/.test(name)) {
      return param || block.hash ? this.#helper(block, scope) : this.#section(block, scope);
    }
    if (!param || block.params.length > 1) {
      const offset = values.notes.offsetOf(block.loc.start);
      throw values.notes.syntaxError(
        `Not valid Handlebars: #${name} takes exactly one value`,
        offset,
      );
    }
    const value = values.of(param, scope, name === "if" || name === "unless");
    if (name === "each") return this.#each(block, value, param, scope);
    if (name === "foreach")
      return this.#each(block, this.#ghostItems(block, value, scope), param, scope);
    if (name === "with") return this.#with(block, value, param, scope);
    const includesZero = values
      .hash(block, scope)
      .some(([key, it]) => key === "includeZero" && it.constant !== false);
    const test = includesZero ? orZero(value) : value;
    return condition(name === "if" ? test : not(test), scope);
  }

  #each(block: Block, items: Expr, source: Node, scope: Scope): Opening {
    const [item, key] = block.program?.blockParams ?? [];
    const listName = lastKey(source) ?? /\w+$/.exec(items.code)?.[0] ?? "";
    const alias = this.#alias([item, singularOf(listName), "item", "entry"], scope);
    const loop: Loop = { alias, opener: [`#each ${leading(items)} as ${alias}`] };
    const inner = enter(scope, named(alias), `${originOf(items, scope)}[]`, item, alias);
    const params = key ? new Map(inner.params).set(key, loop) : inner.params;
    return {
      name: "each",
      tags: loop.opener,
      inner: { ...inner, params, loops: [loop, ...scope.loops] },
    };
  }

  #with(block: Block, value: Expr, source: Node, scope: Scope): Opening {
    const [param] = block.program?.blockParams ?? [];
    const origin = originOf(value, scope);
    // Zero passes `#with`, which matters if the body prints the value itself.
    if (printsContext(block.program, param))
      return condition(orZero(value), enter(scope, value, origin, param));
    if (!param && SHORT_PATH.test(value.code)) return condition(value, enter(scope, value, origin));
    const alias = this.#alias([param, lastKey(source), "value"], scope);
    const tags = [`#if ${leading(value)} as ${alias}`];
    return { name: "if", tags, inner: enter(scope, named(alias), origin, param, alias) };
  }

  /** `{{#name}}` is a loop, a condition or a change of context, as the data has it. */
  #section(block: Block, scope: Scope): Opening {
    const value = this.values.head(block, scope);
    const name = lastKey(block.path) ?? "";
    const uses = block.program ? [...nodesIn(block.program)].filter(readsContext) : [];
    const loopsItself = block.program?.body.some((node) => {
      const [param] = (node as Block).params ?? [];
      return node.type === "BlockStatement" && isPath(param) && !param.parts.length;
    });
    const say = (reading: string): void =>
      this.values.note(
        `What the section "${spellingOf(block.path)}" means depends on the data. It is read as ${reading}`,
        block,
      );
    const readsItself = uses.some((use) => spellingOf(use) === spellingOf(block.path));
    if (!uses.length || FLAG.test(name) || (readsItself && name && !singularOf(name))) {
      say("a condition");
      return condition(value, scope);
    }
    if (!loopsItself && (!name || singularOf(name))) {
      say("a loop over a list");
      return this.#each(block, value, block.path, scope);
    }
    say("a condition, whose body reads from that value");
    // Unlike `#with`, a section also takes "" as a value.
    if (!loopsItself && printsContext(block.program, undefined))
      return condition(pipe(value, "isSet"), enter(scope, value, originOf(value, scope)));
    return this.#with(block, value, block.path, scope);
  }

  #helper(block: Block, scope: Scope): Opening {
    const test = this.values.helper(block as Call, scope, true);
    if (/^[\w$.-]+\(/.test(test.code)) {
      const name = spellingOf(block.path);
      this.values.noteOnce(
        `The block helper "${name}" is read as a condition, which its transformer must answer`,
        block,
      );
    }
    return condition(test, scope);
  }

  #ghostItems(block: Block, items: Expr, scope: Scope): Expr {
    const options = new Map(this.values.hash(block, scope));
    const [from = 1, to, limit] = ["from", "to", "limit"].map(
      (key) => Number(options.get(key)?.constant) || undefined,
    );
    const end = limit ? from - 1 + limit : to;
    this.values.noteOnce(
      'The helper "foreach" is read as #each. Of its options, only from, to and limit are kept',
      block,
    );
    return from > 1 || end
      ? pipe(items, "slice", [from - 1, ...(end ? [end] : [])].map(literal))
      : items;
  }

  #alias(wishes: readonly (string | undefined)[], scope: Scope): string {
    const inReach = [
      ...scope.contexts.flatMap(({ value, given }) => [value, ...(given?.values() ?? [])]),
      ...scope.params.values(),
    ];
    const roots = inReach.flatMap((it) => (it && "code" in it && it.code.match(ROOT_NAMES)) || []);
    return freeName(
      wishes,
      (name) => this.reserved.has(name) || scope.aliases.includes(name) || roots.includes(name),
    );
  }
}

function condition(test: Expr, inner: Scope): Opening {
  return { name: "if", tags: [`#if ${leading(test)}`], inner };
}

function orZero(value: Expr): Expr {
  return connect(value, "or", compare(value, "==", literal(0)));
}

function originOf({ code }: Expr, { contexts }: Scope): string {
  const owner = contexts.find(
    ({ value, origin }) => origin && value && `${code}.`.startsWith(`${value.code}.`),
  );
  return owner?.value
    ? owner.origin + code.slice(owner.value.code.length)
    : code.replace(/^\$\./, "");
}

function enter(scope: Scope, value: Expr, origin: string, param?: string, alias?: string): Scope {
  // `../` passes over a block that left the context as it was. In a loop, the data decides that.
  const isSame = origin === (scope.contexts[0]?.origin ?? "$");
  const mayRepeat = isSame && origin.endsWith("[]");
  return {
    ...scope,
    contexts:
      isSame && !mayRepeat ? scope.contexts : [{ value, origin, mayRepeat }, ...scope.contexts],
    params: param ? new Map(scope.params).set(param, value) : scope.params,
    aliases: alias ? [...scope.aliases, alias] : scope.aliases,
  };
}

function lastKey(node: Node): string | undefined {
  return isPath(node) ? node.parts.findLast((key) => !/^\d+$/.test(key)) : undefined;
}

function readsContext(node: Node): boolean {
  return isPath(node) && !node.data && !/^(?:if|unless|each|with)$/.test(node.original);
}

function printsContext(program: Program | undefined, param: string | undefined): boolean {
  const staysHere = (node: Node): boolean =>
    node.type !== "BlockStatement" || !/^(?:each|with)$/.test(spellingOf((node as Block).path));
  return [...nodesIn(program ?? {}, staysHere)].some(
    (node) => isPath(node) && (node.original === param || !(node.parts.length || node.depth)),
  );
}
