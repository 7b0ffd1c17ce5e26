// Gathers what an engine's plugins define.
import { InfillError } from "./model/error.js";
import type { Definition, Plugin, Plugins, Vocabulary } from "./model/plugin.js";
import type { Defined, Kind } from "./model/vocabulary.js";
import { isObject } from "./values/kinds.js";

const CORE: Plugin = {
  name: "core",
  filters: { raw: (value) => value },
  describes: {
    filters: {
      raw: {
        summary: "Leaves a value unescaped.",
        example: '{{ "<br>" | raw }}',
        input: ["any"],
        args: [],
        gives: "input",
        keepsMarkup: true,
      },
    },
  },
};

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
const RULES: Readonly<Record<Kind, Rule>> = {
  transformers: FUNCTION,
  filters: FUNCTION,
  blocks: ['an object with "render"', (value) => isObject(value) && "render" in value],
  operators: [
    'an object with "infix" or "prefix"',
    (value) => isObject(value) && ("infix" in value || "prefix" in value),
  ],
};

export function flatten(plugins: Plugins): Plugin[] {
  return plugins.flatMap((plugin) => {
    if (Array.isArray(plugin)) return flatten(plugin);
    const isFactory = typeof plugin === "function";
    if (!isFactory && typeof (plugin as Plugin | null)?.name === "string") return plugin as Plugin;
    const what = isFactory
      ? "a function: call it, as in text()"
      : "something that is not a named plugin";
    throw new InfillError("config", `"plugins" holds ${what}`, { setting: "plugins" });
  });
}

export function register(plugins: readonly Plugin[]): Vocabulary {
  const all = [CORE, ...plugins];
  return Object.freeze({
    transformers: definitionsOf("transformers", all),
    filters: definitionsOf("filters", all),
    blocks: definitionsOf("blocks", all),
    operators: definitionsOf("operators", all),
  });
}

function definitionsOf<Of extends Kind>(
  kind: Of,
  plugins: readonly Plugin[],
): Map<string, Defined<Of>> {
  const definitions = new Map<string, Definition<unknown>>();
  const [expected, accepts] = RULES[kind];
  for (const owner of plugins) {
    const plugin = owner.name;
    for (const [name, value] of Object.entries(owner[kind] ?? {})) {
      const what = `The ${kind.slice(0, -1)} "${name}"`;
      const rival = definitions.get(name)?.owner;
      if (rival && owner.yields?.includes(name)) continue;
      if (rival && !rival.yields?.includes(name)) {
        const reason = `${what} is defined twice: by "${rival.name}" and by "${plugin}"`;
        throw new InfillError("config", reason, { plugin });
      }
      if (!accepts(value))
        throw new InfillError("config", `${what} is not ${expected}`, { plugin });
      definitions.set(name, { name, owner, value });
    }
  }
  return definitions as Map<string, Defined<Of>>;
}
