import {
  createEngine,
  type Plugin,
  type Syntax,
  type Templates,
  type Vocabulary,
  withParse,
} from "@infill/core";
import { logic } from "@infill/logic";
import type { Call } from "../../args/call.js";

/** A syntax that knows the blocks and operators, so that templates can be read before there is an engine. */
export interface Language extends Syntax {
  readonly vocabulary: Vocabulary;
}

/** Under `--invalid keep`, tags are text unless they are asked for. The user's own names come first. */
export function logicFor({ flags }: Call, templates?: Templates): Plugin[] {
  if (flags.invalid === "keep" && !("logic" in flags)) return [];
  const plugin = logic({ templates });
  return [
    {
      ...plugin,
      yields: Object.keys({ ...plugin.blocks, ...plugin.operators, ...plugin.filters }),
    },
  ];
}

export function languageOf(syntax: Syntax, plugins: readonly Plugin[]): Language {
  const { vocabulary } = createEngine({
    plugins: plugins.map(({ name, blocks, operators, yields }) => ({
      name,
      blocks,
      operators,
      yields,
    })),
  });
  const parse: Syntax["parse"] = (text, options) => syntax.parse(text, { vocabulary, ...options });
  return { ...withParse(syntax, parse), vocabulary };
}
