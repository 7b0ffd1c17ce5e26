import { type Advice, definePlugin, type Engine, type Plugin, suggest } from "@infill/core";
import { isOneSlip } from "../slip.js";
import { RENAMED, REWRITTEN, UNMATCHED } from "./foreign.js";

/** From this length on, two names are not alike by chance. */
const LONG_NAME = 8;
const VALUE = /"[^"]*"|'[^']*'|[\w.@$-]+/g;
/** `{{ upper name }}`: the opener, a word, its values and the closer. */
const HELPER_CALL =
  /^([^\w\s#/:>!]+\s*)(\w+)((?:\s+(?:"[^"]*"|'[^']*'|[\w.@$-]+))+)(\s*[^\w\s"']+)$/;
/** `{{ first name }}` is more likely the heading of a column than a call. */
const EVERYDAY_WORD =
  /^(?:a|count|currency|date|file|first|handle|header|items|last|length|limit|list|max|min|number|past|percent|quote|raw|safe|shift|size|time|title|not)$/i;
const KEYWORD = /^(?:and|or|in|as|if|else)$/;

/** Leads from the names of Liquid, Jinja and Handlebars to ours, and drops far-fetched guesses. */
export function hints(): Plugin {
  return definePlugin({
    name: "hints",
    advise(code, text, engine) {
      if (code === "unknown-filter")
        return translate(text, engine) ?? guess(text, engine, "filters");
      if (code === "unknown-transformer") return adviseCall(text, engine);
      return code === "syntax" ? adviseToken(text, engine) : undefined;
    },
  });
}

function translate(name: string, { vocabulary }: Engine): Advice | undefined {
  const plain = name.toLowerCase().replaceAll("_", "");
  const holds = (names: string): boolean => names.split(" ").includes(plain);
  const find = (table: typeof RENAMED): string | undefined =>
    Object.entries(table).find(([, names]) => holds(names))?.[0];

  const ours =
    [...vocabulary.filters.keys()].find((it) => it.toLowerCase() === plain) ?? find(RENAMED);
  if (ours) return vocabulary.filters.has(ours) ? { suggestion: ours } : {};
  const reason = find(REWRITTEN);
  return reason || holds(UNMATCHED) ? { reason } : undefined;
}

/** `upcase(name)` is a filter here. */
function adviseCall(name: string, engine: Engine): Advice | undefined {
  const foreign = translate(name, engine);
  if (!foreign) return guess(name, engine, "transformers");
  return foreign.suggestion ? { suggestion: `value | ${foreign.suggestion}` } : foreign;
}

/** Silent where the core has no guess either, so that a later plugin is still asked. */
function guess(name: string, engine: Engine, kind: "filters" | "transformers"): Advice | undefined {
  const names = [...engine.vocabulary[kind].keys()];
  const nearest = suggest(name, names);
  // A longer name, such as `trim_end`, rarely means the one that it starts with.
  if (!nearest) return names.some((known) => name.startsWith(known)) ? {} : undefined;
  return name.length >= LONG_NAME || isOneSlip(name, nearest) ? undefined : {};
}

function adviseToken(token: string, engine: Engine): Advice | undefined {
  // Liquid's `| default: "x"` would otherwise be told only to use parentheses.
  const [, withColon] = /\|\s*(\w+)\s*:/.exec(token) ?? [];
  if (withColon && !engine.vocabulary.filters.has(withColon)) {
    const { reason, suggestion } = translate(withColon, engine) ?? {};
    const advice = suggestion ? `"${withColon}" is called ${suggestion} here` : reason;
    return advice ? { reason: advice } : undefined;
  }

  const [, open, word = "", rest = "", close] = HELPER_CALL.exec(token) ?? [];
  const [value, ...args] = rest.match(VALUE) ?? [];
  if (!value || [value, ...args].some((it) => KEYWORD.test(it))) return undefined;
  if (EVERYDAY_WORD.test(word) && !/["'.]/.test(rest)) return undefined;
  if (word === "default" && args.length === 1)
    return { suggestion: `${open}${value} ?? ${args[0]}${close}` };
  const { reason, suggestion: filter } = translate(word, engine) ?? {};
  if (!filter) return reason ? { reason } : undefined;
  return {
    suggestion: `${open}${value} | ${filter}${args.length ? `(${args.join(", ")})` : ""}${close}`,
  };
}
