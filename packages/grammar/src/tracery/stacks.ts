import { type Context, InfillError, type Transformer } from "@infill/core";
import { DISCARD, POP, PUSH } from "./parse.js";

/** Draws from what was last pushed for a symbol. It is missing if nothing is. */
export const PEEK = "#peek";
/** Fails, for a symbol that has neither a push nor a rule. */
export const UNSET = "#unset";

/** For each symbol, the lists of texts that have been pushed. */
type Stacks = Map<unknown, (readonly unknown[])[]>;

/** The transformers behind one grammar's actions. What they push lasts for the render. */
export function stackTransformers(): Record<string, Transformer> {
  const stackOf = (name: unknown, { state }: Context): (readonly unknown[])[] => {
    let stacks = state.get(stackOf) as Stacks | undefined;
    if (!stacks) {
      stacks = new Map();
      state.set(stackOf, stacks);
    }
    let stack = stacks.get(name);
    if (!stack) {
      stack = [];
      stacks.set(name, stack);
    }
    return stack;
  };
  return {
    [PUSH](args, context) {
      stackOf(args[0], context).push(args.slice(1));
      return "";
    },
    [POP]([name], context) {
      stackOf(name, context).pop();
      return "";
    },
    [PEEK]([name], context) {
      const texts = stackOf(name, context).at(-1);
      return texts?.[Math.floor(context.random() * texts.length)];
    },
    [UNSET]([name]) {
      throw new InfillError("missing", `No action has set the symbol "${name}"`);
    },
    [DISCARD]: () => "",
  };
}
