import { type Context, InfillError, type Transformer } from "@infill/core";
import { callHost } from "../shared/host.js";
import { isObject, printJs, printJson } from "../shared/javascript.js";
import { clone } from "./clone.js";
import type { Options } from "./options.js";
import { ITEMS } from "./syntax.js";

const STEPS_PER_ITEM = 10;
const STEPS_PER_ERROR = 100;

/** Stands for a value that is missing, when its tag is to stay. */
const KEPT = Symbol();

/** The value of a `&{{path}}`, wrapped because it may be `undefined`. */
export interface Reference {
  readonly value: unknown;
}

/** The transformers that the syntax calls, each with a value and its path. */
export function transformersFor(options: Options): Record<string, Transformer> {
  const { error: onError, clone: copy, stringify } = options;

  function resolve([value, path]: readonly unknown[], tag: string, context: Context): unknown {
    if (value !== undefined && value !== null) return value;
    if (onError === false) return KEPT;
    context.charge(STEPS_PER_ERROR);
    const error = new InfillError("missing", `"${path}" is missing`, { token: tag });
    // Thrown as the host's own, or it would be given a place in the restated template.
    return callHost(() => {
      if (typeof onError !== "function") throw error;
      const answer = onError({
        template: tag,
        data: context.data,
        value,
        path: path as string,
        error,
      });
      if (answer instanceof Error) throw answer;
      return answer;
    });
  }

  return {
    text(args, context) {
      const value = resolve(args, context.token.raw, context);
      if (value === KEPT) return context.token.raw;
      if (typeof value === "string") return value;
      if (typeof stringify === "function")
        return printJs(
          callHost(() => stringify(value)),
          context,
        );
      return stringify === false ? printJs(value, context) : printJson(value, context);
    },
    reference(args, context): Reference {
      const value = resolve(args, context.token.raw, context);
      if (value === KEPT) return { value: context.token.raw };
      if (!isObject(value) || copy === false) return { value };
      return {
        value: typeof copy === "function" ? callHost(() => copy(value)) : clone(value, context),
      };
    },
    items(args, context) {
      const [, path, alias, header] = args as readonly [unknown, string, string, string];
      const list = resolve(args, header, context);
      const outer = context.recall(ITEMS) as object;
      if (list === KEPT) return [outer];
      if (!Array.isArray(list)) {
        return callHost(() => {
          throw new InfillError("plugin", `"${path}" is not an array`, { token: header });
        });
      }
      context.charge(list.length * (STEPS_PER_ITEM + Object.keys(outer).length));
      return Array.from(list, (item) => ({ ...outer, [alias]: item }));
    },
    lacks: ([value]) => value === undefined || value === null,
  };
}
