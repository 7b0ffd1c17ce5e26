import type { Origin } from "../explain/origin.js";
import { type Block, type Clause, clauseOf } from "../model/block.js";
import type { Definition } from "../model/plugin.js";
import type { Branch, Expression, Token } from "../model/tree.js";
import { keepsState } from "../model/vocabulary.js";
import { argumentsOf, rememberedIn } from "../model/walk.js";
import { writeBlock } from "../render/block.js";
import type { Body, CompiledBlock, CompiledBranch, Slot } from "../render/program.js";
import { absorb, effectsOf } from "./effects.js";

/** What compiling a block needs for the tokens in it. */
export interface BlockCompiler {
  readonly origin: Origin;
  readonly includes: { readonly bodies: ReadonlyMap<string, Body>; readonly keepState: boolean };
  slot(token: Token, after: string): Slot;
  body(parts: readonly (string | Token)[]): Body;
}

export function compileBlock(
  node: Expression & { type: "block" },
  definition: Definition<Block>,
  compiler: BlockCompiler,
): CompiledBlock {
  const block = definition.value;
  const branches = new Map(
    node.branches.map((branch, index) => [
      branch,
      compileBranch(branch, clauseOf(block, branch, index), compiler),
    ]),
  );
  const effects = effectsOf([...branches.values()].flatMap((branch) => branch.args));
  const remembersInTag = effects.remembers || effects.keepsState;
  for (const branch of branches.values()) absorb(effects, branch.effects);
  effects.keepsState ||= keepsState(definition, "blocks");
  if (block.sets) effects.sets.push(node.branches[0].label as string);
  if (block.takes === "template") {
    effects.readsAny = true;
    effects.keepsState ||= compiler.includes.keepState;
  }
  const includes = compiler.includes.bodies;
  return { definition, branches, effects, remembersInTag, includes, write: writeBlock };
}

function compileBranch(branch: Branch, clause: Clause, compiler: BlockCompiler): CompiledBranch {
  const { start, end } = branch.tag;
  const raw = compiler.origin.source.slice(start, end);
  const named = clause.takes === "template" ? argumentsOf(branch) : undefined;
  const values = named?.map((entry) => entry[1]) ?? branch.args;
  const args = values.map((expression) => compiler.slot({ raw, start, end, expression }, ""));
  const body = compiler.body(branch.parts);
  const effects = effectsOf(body.slots);
  // Where a name is set depends on whether it has been remembered, so that cannot be left open.
  for (const slot of effects.remembers && effects.sets.length ? body.slots : []) {
    slot.isOrdered ||= !slot.block && rememberedIn(slot.token.expression).length > 0;
  }
  const binds = Object.entries(clause.binds ?? {}).filter(
    ([name]) => effects.readsAny || effects.reads.has(name) || !name.startsWith("@"),
  );
  return { args, argNames: named?.map((entry) => entry[0]) ?? [], body, effects, binds };
}
