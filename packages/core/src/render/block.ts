import type { BlockContext, Items } from "../model/block.js";
import type { Markup } from "../model/markup.js";
import type { RenderOptions } from "../model/options.js";
import type { Branch, Expression } from "../model/tree.js";
import { isPromise, isThenable, whenReady } from "../values/promises.js";
import { blame, isStackOverflow, withoutMarkup } from "./call-plugin.js";
import { descend } from "./limits.js";
import { fill } from "./loop.js";
import { Names } from "./names.js";
import { CaptureOutput, IndentedOutput, type Output } from "./output.js";
import type { Body, CompiledBlock, CompiledBranch, SetNames, Slot, Wait } from "./program.js";
import type { RenderScope } from "./scope.js";
import { together } from "./together.js";
import { evaluate, orMissing } from "./token.js";
import { wait } from "./wait.js";

type Given = Readonly<Record<string, unknown>>;
type BlockNode = Expression & { type: "block" };

/** Hands a block to the plugin that defines it. */
export function writeBlock(slot: Slot, outer: RenderScope, output: Output): Wait {
  const { definition, remembersInTag } = slot.block as CompiledBlock;
  const scope = remembersInTag ? outer.level("block") : outer;
  const run = new BlockRun(slot, scope, output);
  let result: unknown;
  try {
    result = definition.value.render((slot.token.expression as BlockNode).branches, run);
  } catch (cause) {
    throw run.failure(cause);
  }
  return isThenable(result) ? wait(result, scope, run.failure.bind(run)) : undefined;
}

/** One filling of a block: what its plugin asks for values and tells what to write. */
class BlockRun implements BlockContext {
  /** True while a value or a body is being worked on, and after one has failed. */
  private isInside = false;
  private readonly slot: Slot;
  private readonly block: CompiledBlock;
  private readonly output: Output;

  constructor(
    slot: Slot,
    readonly scope: RenderScope,
    output: Output,
  ) {
    this.slot = slot;
    this.block = slot.block as CompiledBlock;
    this.output = output;
  }

  get options(): RenderOptions | undefined {
    return this.scope.run.options;
  }

  value(branch: Branch, index = 0): unknown {
    const arg = this.compiled(branch).args[index];
    if (!arg) return undefined;
    this.scope.slot = arg;
    this.scope.charge(arg.weight);
    this.isInside = true;
    return this.back(evaluate(arg, this.scope));
  }

  require(branch: Branch, next: (value: unknown) => unknown): unknown {
    const { scope } = this;
    const arg = this.compiled(branch).args[0] as Slot;
    return whenReady(this.value(branch), (found) => {
      if (found !== undefined) return next(withoutMarkup(found, scope));
      this.isInside = true;
      return whenReady(this.back(orMissing(arg, scope, found)), (given) =>
        given === undefined
          ? this.output.text(this.slot.token.raw, scope)
          : next(given === "" ? null : given),
      );
    });
  }

  fill(branch: Branch, names?: Given): Wait {
    return this.fillInto(branch, this.output, names);
  }

  capture(branch: Branch): Markup | Promise<Markup> {
    const output = new CaptureOutput();
    return whenReady(this.fillInto(branch, output), () => output.toMarkup(this.scope));
  }

  repeat(branch: Branch, items: Items): Wait {
    const { body, binds, effects } = this.compiled(branch);
    const { scope } = this;
    const count = items.values.length;
    const start = (item: number, output: Output): Wait => {
      const inner = scope.level("item", "");
      const names = inner.names as Names;
      inner.trail = { slot: this.slot, item, outer: scope.trail };
      // A function is no data, wherever it stands.
      const value = typeof items.values[item] === "function" ? undefined : items.values[item];
      if (branch.alias !== undefined) names.bind(branch.alias, value);
      for (const [name, bound] of binds) names.bind(name, bound.of?.(item, items));
      return fill(body, inner, output);
    };
    this.isInside = true;
    for (let item = 0; item < count; item++) {
      const first = start(item, this.output);
      if (!first) continue;
      const isOrdered = effects.keepsState || this.changesAny(effects.sets);
      const pieces = { count, start, isBarrier: () => isOrdered };
      return this.back(together(first, item, pieces, this.output));
    }
    return this.back(undefined);
  }

  include(branch: Branch, names: Given = {}): unknown {
    const { scope } = this;
    const inner = scope.with(names, "", "template");
    descend(scope, ++inner.depth);
    inner.trail = { slot: this.slot, item: undefined, outer: scope.trail };
    const body = this.block.includes.get(branch.label as string) as Body;
    const { indent, closer } = this.slot.token.expression as BlockNode;
    const output = indent && !closer ? new IndentedOutput(this.output, indent) : this.output;
    return whenReady(this.bindArguments(branch, inner.names as Names, 0), () =>
      this.writeBody(body, inner, output),
    );
  }

  write(value: unknown): void {
    this.scope.slot = this.slot;
    this.output.value(value === undefined ? "" : value, this.slot, this.scope);
  }

  set(name: string, value: unknown): void {
    const { scope } = this;
    scope.names ??= new Names();
    scope.names.set(name, value, scope.miss);
  }

  /** What comes up from a value or a body is not the block's own failure, and passes unchanged. */
  failure(cause: unknown): unknown {
    const { owner, name } = this.block.definition;
    if (this.isInside && !isStackOverflow(cause)) return cause;
    return blame(owner.name, `#${name}`, this.scope, cause);
  }

  /** Copying names takes time, so a body that adds none shares them. */
  private fillInto(branch: Branch, output: Output, names?: Given): Wait {
    const { body, effects } = this.compiled(branch);
    const addsNames = names || effects.remembers || effects.keepsState || effects.sets.length;
    const inner = addsNames ? this.scope.level("block") : this.scope.child();
    if (names) for (const name of Object.keys(names)) inner.names?.bind(name, names[name]);
    return this.writeBody(body, inner, output);
  }

  private writeBody(body: Body, scope: RenderScope, output: Output): Wait {
    this.isInside = true;
    return this.back(fill(body, scope, output));
  }

  /** Whether one of these names is known here, so that setting it reaches beyond a loop's item. */
  private changesAny(names: SetNames): boolean {
    const { scope } = this;
    scope.charge(names.length);
    return names.some((it) =>
      Array.isArray(it) ? this.changesAny(it) : scope.names?.entries.has(it),
    );
  }

  /** A missing argument is an error only where the included template needs it. */
  private bindArguments(branch: Branch, names: Names, from: number): unknown {
    const { argNames } = this.compiled(branch);
    for (let index = from; index < argNames.length; index++) {
      const bind = (value: unknown): void =>
        names.bind(argNames[index] as string, value, this.scope.miss);
      const value = this.value(branch, index);
      if (!isPromise(value)) bind(value);
      else return value.then(bind).then(() => this.bindArguments(branch, names, index + 1));
    }
    return undefined;
  }

  private compiled(branch: Branch): CompiledBranch {
    const compiled = this.block.branches.get(branch);
    if (!compiled) throw new Error("that is not one of its branches");
    return compiled;
  }

  /** Hands the result of a value or a body back to the block. */
  private back<Result>(result: Result): Result {
    this.isInside = false;
    return isPromise(result) ? (result.catch(this.failInside.bind(this)) as Result) : result;
  }

  private failInside(error: unknown): never {
    this.isInside = true;
    throw error;
  }
}
