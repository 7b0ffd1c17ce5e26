import type { BlockContext, Items } from "../model/block.js";
import type { Markup } from "../model/markup.js";
import type { RenderOptions } from "../model/options.js";
import type { Branch, Expression } from "../model/tree.js";
import { isPromise, isThenable, rethrowing, whenReady } from "../values/promises.js";
import { blame, isStackOverflow, withoutMarkup } from "./call-plugin.js";
import { descend } from "./limits.js";
import { fill } from "./loop.js";
import { Names } from "./names.js";
import { CaptureOutput, IndentedOutput, type Output } from "./output.js";
import type { Body, CompiledBlock, CompiledBranch, Slot, Wait } from "./program.js";
import type { RenderScope } from "./scope.js";
import { together } from "./together.js";
import { evaluate, orMissing } from "./token.js";
import { wait } from "./wait.js";

type Given = Readonly<Record<string, unknown>>;
type BlockNode = Expression & { type: "block" };

/** Hands a block to the plugin that defines it. */
export function writeBlock(slot: Slot, outer: RenderScope, output: Output): Wait {
  const { definition, remembersInTag } = slot.block as CompiledBlock;
  const scope = remembersInTag ? outer.with({}, undefined, "block") : outer;
  const run = new BlockRun(slot, scope, output);
  const failure = (cause: unknown): unknown =>
    cause === run.passing && !isStackOverflow(cause)
      ? cause
      : blame(definition.owner.name, `#${definition.name}`, scope, cause);
  let result: unknown;
  try {
    result = definition.value.render((slot.token.expression as BlockNode).branches, run);
  } catch (cause) {
    throw failure(cause);
  }
  return isThenable(result) ? wait(result, scope, failure) : undefined;
}

/** One filling of a block: what its plugin asks for values and tells what to write. */
class BlockRun implements BlockContext {
  /** What came up from a value or a body, and so is not the block's own failure. */
  passing: unknown = undefined;
  readonly #slot: Slot;
  readonly #block: CompiledBlock;
  readonly #output: Output;

  constructor(
    slot: Slot,
    readonly scope: RenderScope,
    output: Output,
  ) {
    this.#slot = slot;
    this.#block = slot.block as CompiledBlock;
    this.#output = output;
  }

  get options(): RenderOptions | undefined {
    return this.scope.run.options;
  }

  value(branch: Branch, index = 0): unknown {
    const arg = this.#compiled(branch).args[index];
    if (!arg) return undefined;
    this.scope.slot = arg;
    this.scope.charge(arg.weight);
    return this.#pass(() => evaluate(arg, this.scope));
  }

  require(branch: Branch, next: (value: unknown) => unknown): unknown {
    const { scope } = this;
    const arg = this.#compiled(branch).args[0] as Slot;
    return whenReady(this.value(branch), (found) => {
      if (found !== undefined) return next(withoutMarkup(found, scope));
      return whenReady(
        this.#pass(() => orMissing(arg, scope, found)),
        (given) =>
          given === undefined
            ? this.#output.text(this.#slot.token.raw, scope)
            : next(given === "" ? null : given),
      );
    });
  }

  fill(branch: Branch, names?: Given): Wait {
    return this.#fill(branch, this.#output, names);
  }

  capture(branch: Branch): Markup | Promise<Markup> {
    const output = new CaptureOutput();
    return whenReady(this.#fill(branch, output), () => output.toMarkup(this.scope));
  }

  repeat(branch: Branch, items: Items): Wait {
    const { body, binds, effects } = this.#compiled(branch);
    const { scope } = this;
    const count = items.values.length;
    const start = (item: number, output: Output): Wait => {
      const inner = scope.with({}, "", "item");
      const names = inner.names as Names;
      inner.trail = { slot: this.#slot, item, outer: scope.trail };
      if (branch.alias !== undefined) names.bind(branch.alias, items.values[item]);
      for (const [name, bound] of binds) names.bind(name, bound.of?.(item, items));
      return fill(body, inner, output);
    };
    return this.#pass(() => {
      for (let item = 0; item < count; item++) {
        const first = start(item, this.#output);
        if (!first) continue;
        const isOrdered =
          effects.keepsState || [...effects.sets].some((name) => scope.names?.entries.has(name));
        return together(first, item, { count, start, isBarrier: () => isOrdered }, this.#output);
      }
      return undefined;
    });
  }

  include(branch: Branch, names: Given = {}): unknown {
    const { scope } = this;
    const inner = scope.with(names, "", "template");
    descend(scope, ++inner.depth);
    inner.trail = { slot: this.#slot, item: undefined, outer: scope.trail };
    const body = this.#block.includes.get(branch.label as string) as Body;
    const { indent, closer } = this.#slot.token.expression as BlockNode;
    const output = indent && !closer ? new IndentedOutput(this.#output, indent) : this.#output;
    return whenReady(this.#bindArguments(branch, inner.names as Names, 0), () =>
      this.#pass(() => fill(body, inner, output)),
    );
  }

  write(value: unknown): void {
    this.scope.slot = this.#slot;
    this.#output.value(value === undefined ? "" : value, this.#slot, this.scope);
  }

  set(name: string, value: unknown): void {
    const { scope } = this;
    scope.names ??= new Names();
    scope.names.set(name, value, scope.miss);
  }

  /** Copying names takes time, so a body that adds none shares them. */
  #fill(branch: Branch, output: Output, names?: Given): Wait {
    const { body, effects } = this.#compiled(branch);
    const addsNames = names || effects.remembers || effects.keepsState || effects.sets.size;
    const inner = addsNames ? this.scope.with({}, undefined, "block") : this.scope.child();
    if (names) for (const name of Object.keys(names)) inner.names?.bind(name, names[name]);
    return this.#pass(() => fill(body, inner, output));
  }

  /** A missing argument is an error only where the included template needs it. */
  #bindArguments(branch: Branch, names: Names, from: number): unknown {
    const { argNames } = this.#compiled(branch);
    for (let index = from; index < argNames.length; index++) {
      const bind = (value: unknown): void =>
        names.bind(argNames[index] as string, value, this.scope.miss);
      const value = this.value(branch, index);
      if (!isPromise(value)) bind(value);
      else return value.then(bind).then(() => this.#bindArguments(branch, names, index + 1));
    }
    return undefined;
  }

  #compiled(branch: Branch): CompiledBranch {
    const compiled = this.#block.branches.get(branch);
    if (!compiled) throw new Error("that is not one of its branches");
    return compiled;
  }

  #pass<Result>(work: () => Result): Result {
    return rethrowing(work, (error) => {
      this.passing = error;
      return error;
    });
  }
}
