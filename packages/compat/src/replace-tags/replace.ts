import { type Context, createEngine, type Key, type Syntax, type Token } from "@infill/core";
import { isObject, printJs, printJson } from "../shared/javascript.js";
import { parseJson } from "../shared/json.js";
import { refuse } from "../shared/refuse.js";
import { parseTags } from "../shared/tags.js";
import { type Patterns, type ReplaceTagsOptions, readOptions } from "./options.js";
import { finderFor } from "./style.js";
import { clearCache, sharedCache, ValueCache } from "./values.js";

/** The data of a render. Its one level of keys are whole paths, as they are written. */
interface Call extends Pick<ReplaceTagsOptions, "onMissingPath"> {
  readonly values: unknown;
  readonly cache: ValueCache;
}

const engine = createEngine({
  lookup: (call, path) => (call as Call).cache.find((call as Call).values, `${path}`) ?? undefined,
  missing: standIn,
  print: (value, context) => (isObject(value) ? printJson(value, context) : String(value)),
});

/** Fills the tags of a text from `values`, which may be JSON text. What is not text passes through. */
export function replaceTags(
  text: string,
  values?: unknown,
  options: ReplaceTagsOptions = {},
): string {
  if (typeof text !== "string") return text;
  const syntax = syntaxFor(readOptions(options));
  const call: Call = {
    values: typeof values === "string" ? parseJson(values, "The text of the values") : values,
    cache: options.cache ? sharedCache() : new ValueCache(),
    onMissingPath: options.onMissingPath,
  };
  try {
    return engine.compile(text, { syntax }).render(call);
  } finally {
    if (!options.cache) clearCache();
  }
}

/** The value at a path. It is kept, and given for that path until `clearCache`. */
export function findValueByPath(source: unknown, path: string): unknown {
  if (typeof path !== "string") throw refuse("The path", "a string");
  return sharedCache().find(source, path);
}

function syntaxFor({ tagPattern, tagStartPattern, tagEndPattern }: Patterns): Syntax {
  return {
    name: "replace-tags",
    parse: parseTags(finderFor(tagPattern), (raw) => ({
      type: "path",
      keys: [raw.replace(tagStartPattern, "").replace(tagEndPattern, "").trim()],
    })),
  };
}

/** Asks `onMissingPath`, once for each path. If it gives the tag back, each tag keeps its spelling. */
function standIn({ raw, expression }: Token, context: Context): unknown {
  const { onMissingPath } = context.data as Call;
  if (!onMissingPath) return raw;
  const [path] = (expression as { keys: readonly Key[] }).keys;
  if (!context.state.has(path)) {
    const answer = onMissingPath(`${path}`, raw);
    context.state.set(path, answer === raw ? undefined : printJs(answer, context));
  }
  return context.state.get(path) ?? raw;
}
