import { type Context, createEngine, type Syntax } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { callHost, rethrowing } from "../shared/host.js";
import { isObject, printJs, printJson } from "../shared/javascript.js";
import { parseJson } from "../shared/json.js";
import { refuse } from "../shared/refuse.js";
import { parseTags } from "../shared/tags.js";
import { type ReplaceTagsOptions, readOptions } from "./options.js";
import { finderFor } from "./style.js";
import { clearCache, sharedCache, ValueCache } from "./values.js";

/** Following a path costs about this much for each of its characters. */
const STEPS_PER_CHARACTER = 1;

const engine = createEngine({
  missing: "keep",
  print: (value, context) => (isObject(value) ? printJson(value, context) : String(value)),
});

/** Fills the tags of a text from `values`, which may be JSON text. What is not text passes through. */
export function replaceTags(
  text: string,
  values?: unknown,
  options: ReplaceTagsOptions = {},
): string {
  if (typeof text !== "string") return text;
  const syntax = syntaxFor(options);
  const data = typeof values === "string" ? parseJson(values, "The text of the values") : values;
  try {
    return rethrowing(() => engine.compile(text, { syntax }).render(data));
  } finally {
    if (!options.cache) clearCache();
  }
}

/** The value at a path. It is kept, and given for that path until `clearCache`. */
export function findValueByPath(source: unknown, path: string): unknown {
  if (typeof path !== "string") throw refuse("The path", "a string");
  return rethrowing(() => sharedCache().find(source, path));
}

function syntaxFor(options: ReplaceTagsOptions): Syntax {
  const { tagPattern, tagStartPattern, tagEndPattern } = readOptions(options);
  const cache = options.cache ? sharedCache() : new ValueCache();
  return {
    name: "replace-tags",
    parse: parseTags(finderFor(tagPattern), (raw) =>
      call("value", literal(raw.replace(tagStartPattern, "").replace(tagEndPattern, "").trim())),
    ),
    transformers: {
      value(args, context) {
        const path = args[0] as string;
        context.charge(path.length * STEPS_PER_CHARACTER);
        return cache.find(context.data, path) ?? standIn(path, options, context);
      },
    },
  };
}

/** Asks `onMissingPath`, once for each path. If it gives the tag back, each tag keeps its spelling. */
function standIn(path: string, { onMissingPath }: ReplaceTagsOptions, context: Context): unknown {
  if (!onMissingPath) return undefined;
  const { state, token } = context;
  if (!state.has(path)) {
    const answer = callHost(() => onMissingPath(path, token.raw));
    state.set(path, answer === token.raw ? undefined : printJs(answer, context));
  }
  return state.get(path);
}
