// What a body may do besides writing. It tells a render which names to copy, and what may wait together.
import type { Engine } from "../model/engine.js";
import type { Tree } from "../model/tree.js";
import { findDefinition, keepsState, kindOf } from "../model/vocabulary.js";
import { walk } from "../model/walk.js";
import type { Effects, Slot } from "../render/program.js";

/** Far more `@` names than any block binds. */
const MOST_READS = 16;

export function effectsOf(slots: readonly Slot[]): Effects {
  const effects: Effects = {
    keepsState: false,
    remembers: false,
    sets: [],
    reads: new Set(),
    readsAny: false,
  };
  for (const { block, token, isOrdered } of slots) {
    if (block) {
      absorb(effects, block.effects);
      continue;
    }
    effects.keepsState ||= isOrdered;
    walk(token.expression, (node) => {
      effects.remembers ||= node.type === "remember";
      effects.readsAny ||= node.type === "call";
      const name = node.type === "path" ? `${node.keys[0]}` : "";
      if (name.startsWith("@")) addRead(effects, name);
    });
  }
  return effects;
}

/** Adds the effects of something inside. What that remembers ends with it. */
export function absorb(effects: Effects, inner: Effects): void {
  effects.keepsState ||= inner.keepsState;
  effects.readsAny ||= inner.readsAny;
  if (inner.sets.length) effects.sets.push(inner.sets);
  for (const name of inner.reads) addRead(effects, name);
}

function addRead(effects: Effects, name: string): void {
  if (effects.reads.size < MOST_READS) effects.reads.add(name);
  else effects.readsAny = true;
}

/** Asked of all includes at once, since they may include each other in a circle. */
export function includesKeepState({ includes }: Tree, { settings, vocabulary }: Engine): boolean {
  let found = false;
  for (const token of [...includes.values()].flatMap((tree) => tree.tokens)) {
    walk(token.expression, (node) => {
      const kind = kindOf(node);
      if (!kind || !("name" in node)) return;
      const definition = findDefinition(kind, node.name, settings.syntax, vocabulary);
      found ||= !!definition && keepsState(definition, kind);
    });
  }
  return found;
}
