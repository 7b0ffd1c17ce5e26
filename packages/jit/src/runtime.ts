// All that generated code can reach, besides its constants.
import {
  type Block,
  type BlockContext,
  type Branch,
  type Definition,
  type Engine,
  type Filter,
  isEqual,
  isYes,
  itemsOf,
  type Key,
  Markup,
  ownProperties,
  type Scope,
} from "@infill/core";
import { type JitContext, unsupported } from "./context.js";

/** Thrown where this one render fails or comes near a limit. */
const GIVE_UP = Symbol("give up");

/** The closures through which a block that is not declarative reaches its values and bodies. */
interface Closures {
  readonly values: readonly (readonly (() => unknown)[])[];
  readonly fills: readonly (() => void)[];
  readonly captures: readonly (() => Markup)[];
  write(value: unknown): void;
}

export function runtimeOf(engine: Engine): object {
  const { escape: escapeText, limits } = engine.settings;
  /** What a plugin gave. */
  const result = (value: unknown): unknown => {
    if (typeof value === "string" ? value.length > limits.output : isThenable(value)) refuse(value);
    return value;
  };
  return {
    UNSET: Symbol("unset"),
    prototypeOf: Object.getPrototypeOf,
    hasOwn: Object.hasOwn,
    escapeText,
    isYes,
    itemsOf,
    Markup,
    giveUp,
    readSlowly,
    readComputed,
    reached,
    plainOf,
    member,
    sizeOf,
    equals,
    result,
    runBlock,
    print: (value: unknown, context: JitContext | undefined): string => {
      if (Markup.is(value)) return value.plain;
      // Printing an object has a cost, which only a context can count.
      if (typeof value === "object" && value !== null)
        return context ? context.print(value) : unsupported();
      return value === null || typeof value === "function" ? "" : String(value);
    },
    filterMarkup: (
      filter: Definition<Filter>,
      markup: Markup,
      args: unknown[],
      context: JitContext,
    ): unknown => {
      const plain = result(filter.value(markup.plain, args, context));
      if (!filter.owner.describes?.filters?.[filter.name]?.keepsMarkup) return plain;
      const text = result(filter.value(markup.text, args, context));
      return typeof text === "string" && typeof plain === "string"
        ? new Markup(text, plain)
        : plain;
    },
  };
}

function giveUp(): never {
  throw GIVE_UP;
}

/** Nobody else will see it reject. */
function refuse(value: unknown): never {
  if (value instanceof Promise) value.catch(() => {});
  return giveUp();
}

function isThenable(value: unknown): boolean {
  return typeof value === "object" && typeof (value as PromiseLike<unknown>)?.then === "function";
}

/** A key that is no plain own property: of a string, of a `Map`, or of nothing. */
function readSlowly(container: unknown, key: Key): unknown {
  if (container === undefined || container === null || typeof container === "function")
    return undefined;
  const value = ownProperties(container, key);
  return value === undefined && isThenable(container) ? giveUp() : value;
}

function readComputed(container: unknown, key: unknown): unknown {
  if (key === undefined || typeof key === "object") return undefined;
  return reached(readSlowly(container, typeof key === "number" ? key : String(key)));
}

/** The value at the end of a path. */
function reached(value: unknown): unknown {
  if (typeof value === "function") return undefined;
  return isThenable(value) ? giveUp() : value;
}

function plainOf(value: unknown): unknown {
  return Markup.is(value) ? value.plain : value;
}

/** An item of a list or an object that the template builds. The core would weigh a nested one. */
function member(value: unknown): unknown {
  const plain = plainOf(value);
  return typeof plain === "object" && plain !== null && !(plain instanceof Date)
    ? unsupported()
    : plain;
}

/** At least what the core charges for handing a value to a plugin. */
function sizeOf(value: unknown): number {
  if (typeof value === "bigint") return value.toString(16).length;
  return typeof value === "string" || Array.isArray(value)
    ? value.length
    : Markup.is(value)
      ? value.text.length + value.length
      : 0;
}

function equals(a: unknown = null, b: unknown = null, scope: Scope): boolean {
  return a === null || b === null ? a === b : isEqual(plainOf(a), plainOf(b), scope);
}

function runBlock(
  block: Block,
  branches: readonly [Branch, ...Branch[]],
  { values, fills, captures, write }: Closures,
  scope: JitContext,
): void {
  const { token } = scope;
  const at = (branch: Branch): number => branches.indexOf(branch);
  // The block may catch what is thrown, and must not go on as if nothing had happened.
  let hasFailed = false;
  const watched = <Result>(work: (() => Result) | undefined): Result => {
    const before = hasFailed;
    hasFailed = true;
    const done = (work ?? giveUp)();
    scope.token = token;
    hasFailed = before;
    return done;
  };
  const context: BlockContext = {
    scope,
    options: scope.options,
    value: (branch, index = 0) => watched(values[at(branch)]?.[index] ?? (() => undefined)),
    require(branch, next) {
      const value = context.value(branch);
      return value === undefined ? watched(giveUp) : next(plainOf(value));
    },
    fill: (branch, names) => (names ? scope.refuse() : watched(fills[at(branch)])),
    capture: (branch) => watched(captures[at(branch)]),
    write: (value) => watched(() => write(value === undefined ? "" : value)),
    repeat: () => scope.refuse(),
    include: () => scope.refuse(),
    set: () => scope.refuse(),
  };
  const given = block.render(branches, context);
  if (hasFailed || isThenable(given)) refuse(given);
}
