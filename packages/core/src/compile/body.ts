// Turns a tree into bodies of slots.

import { Origin, onTheWay } from "../explain/origin.js";
import { explainUnknown } from "../explain/unknown-name.js";
import type { Engine } from "../model/engine.js";
import type { ErrorCode, ErrorDetails } from "../model/error.js";
import type { CompileOptions } from "../model/options.js";
import type { Syntax } from "../model/syntax.js";
import type { Span, Token, Tree } from "../model/tree.js";
import { type Defined, findDefinition, type Kind, keepsState } from "../model/vocabulary.js";
import { placeOf } from "../model/walk.js";
import { COST } from "../render/limits.js";
import type { Body, Slot } from "../render/program.js";
import { type BlockCompiler, compileBlock } from "./block.js";
import { includesKeepState } from "./effects.js";
import { compileExpression, type Unit } from "./expression.js";

/** The templates that a tree includes, compiled. */
interface Includes {
  readonly bodies: Map<string, Body>;
  readonly keepState: boolean;
}

const NO_INCLUDES: Includes = { bodies: /* @__PURE__ */ new Map(), keepState: false };

export function compileTree(tree: Tree, engine: Engine, options?: CompileOptions): Body {
  const { syntax } = engine.settings;
  const salt = options?.salt ?? "";
  const includes = tree.includes.size
    ? { bodies: new Map(), keepState: includesKeepState(tree, engine) }
    : NO_INCLUDES;
  const body = new Compiler(tree, engine, options?.syntax ?? syntax, salt, includes).template();
  for (const [label, included] of tree.includes) {
    includes.bodies.set(label, new Compiler(included, engine, syntax, salt, includes).template());
  }
  return body;
}

class Compiler implements BlockCompiler {
  readonly origin: Origin;

  constructor(
    readonly tree: Tree,
    readonly engine: Engine,
    readonly syntax: Syntax,
    readonly salt: string,
    readonly includes: Includes,
  ) {
    this.origin = new Origin(tree.source, tree.name);
  }

  template(): Body {
    const { source, tokens } = this.tree;
    const slots = tokens.map((token, i) =>
      this.slot(token, source.slice(token.end, tokens[i + 1]?.start)),
    );
    return { head: source.slice(0, tokens[0]?.start), slots };
  }

  body(parts: readonly (string | Token)[]): Body {
    const texts = [""];
    const tokens: Token[] = [];
    for (const part of parts) {
      if (typeof part !== "string") tokens.push(part);
      texts[tokens.length] = typeof part === "string" ? texts[tokens.length] + part : "";
    }
    const slots = tokens.map((token, i) => this.slot(token, texts[i + 1] as string));
    return { head: texts[0] as string, slots };
  }

  slot(token: Token, after: string): Slot {
    const slot = this.#emptySlot(token, after);
    const { expression } = token;
    if (expression.type === "path") {
      slot.path = expression;
      slot.weight += expression.keys.length;
    } else if (expression.type === "block") {
      slot.block = compileBlock(expression, this.#define("blocks", expression.name, slot), this);
      slot.isOrdered ||= slot.block.effects.keepsState || slot.block.effects.sets.length > 0;
      slot.weight += COST.block + expression.branches.length;
    } else {
      const unit: Unit = {
        weight: 0,
        define: (kind, name) => this.#define(kind, name, slot),
        nest: (inner) => this.#emptySlot(inner, ""),
        refuse: (reason) => this.#fail(placeOf(token), "syntax", reason),
      };
      slot.evaluate = compileExpression(expression, unit);
      slot.weight = unit.weight;
    }
    return slot;
  }

  #emptySlot(token: Token, after: string): Slot {
    return {
      token,
      origin: this.origin,
      salt: this.salt,
      after,
      path: undefined,
      evaluate: undefined,
      block: undefined,
      weight: 1,
      isOrdered: false,
      isRaw: undefined,
      stream: undefined,
    };
  }

  #define<Of extends Kind>(kind: Of, name: string, slot: Slot): Defined<Of> {
    const definition =
      findDefinition(kind, name, this.syntax, this.engine.vocabulary) ??
      this.#fail(placeOf(slot.token), ...explainUnknown(kind, name, this.engine));
    slot.isOrdered ||= keepsState(definition, kind);
    return definition;
  }

  #fail(place: Span, code: ErrorCode, reason: string, details?: ErrorDetails): never {
    throw this.origin.error(code, reason, place, onTheWay(this.tree, details));
  }
}
