import type { Plugin } from "@infill/core";
import { BUILT_INS, type BuiltIn, type BuiltInOptions, isUsed, offers } from "./built-ins.js";
import type { Usage } from "./usage.js";

const KINDS = ["filters", "transformers"] as const;

/** Names that the core and @infill/objects bring. */
const GIVEN = { filters: "raw", transformers: "omit" };

/** What to load besides the plugins that are seen to be used. */
export type Extent = "used" | "preset" | "all";

/**
 * The built-in plugins, as far as they are needed. The user's `own` names hide theirs. `others` are
 * the plugins that the engine has besides.
 */
export async function loadBuiltIns(
  usage: Usage,
  own: readonly Plugin[],
  others: readonly Plugin[],
  extent: Extent,
  options: BuiltInOptions,
): Promise<Plugin[]> {
  // An unknown name is about to fail, and the message needs all the names that it could have meant.
  const needsAll = extent === "all" || hasUnknownName(usage, [...own, ...others]);
  // So does the hint that `{{ upper name }}` is `name | upper`.
  const needsPreset = extent === "preset" || usage.hasFaults;
  const plugins = BUILT_INS.map((builtIn) => {
    const isNeeded = needsAll || (needsPreset && !builtIn.isProvider) || isUsed(builtIn, usage);
    return isNeeded ? builtIn.load(options) : standIn(builtIn);
  });
  return (await Promise.all(plugins)).map((plugin) => without(plugin, own));
}

/** The plugin less the names that `rivals` define. */
export function without(plugin: Plugin, rivals: readonly Plugin[]): Plugin {
  const kept = KINDS.map((kind) => {
    const entries = Object.entries(plugin[kind] ?? {});
    return [kind, Object.fromEntries(entries.filter(([name]) => !defines(rivals, kind, name)))];
  });
  return { ...plugin, ...Object.fromEntries(kept) };
}

function hasUnknownName(usage: Usage, own: readonly Plugin[]): boolean {
  return KINDS.some((kind) =>
    [...usage[kind]].some(
      (name) =>
        name !== GIVEN[kind] &&
        !defines([usage.syntax, ...own], kind, name) &&
        !BUILT_INS.some((builtIn) => offers(builtIn, kind, name)),
    ),
  );
}

function defines(plugins: readonly Plugin[], kind: (typeof KINDS)[number], name: string): boolean {
  return plugins.some((plugin) => Object.hasOwn(plugin[kind] ?? {}, name));
}

/** No template calls it. It is there so that a missing `now` still suggests `now()`. */
function standIn({ name, transformers }: BuiltIn): Plugin {
  const refuse = (): never => {
    throw new Error(`the plugin "${name}" is not loaded`);
  };
  const names = transformers?.split(" ") ?? [];
  return { name, transformers: Object.fromEntries(names.map((key) => [key, refuse])) };
}
