import type { ErrorDetails } from "./error.js";
import type { Config } from "./options.js";
import { shorten } from "./origin.js";
import type { Filter, Transformer } from "./plugin.js";
import { suggest } from "./suggest.js";
import type { Syntax } from "./syntax.js";

/** A transformer or filter, and the plugin or syntax that it came from. */
export interface Definition {
  readonly owner: Omit<Syntax, "parse">;
  readonly run: Transformer | Filter;
}

export type Kind = "filter" | "transformer";

export function findDefinition(
  kind: Kind,
  name: string,
  syntax: Syntax,
  config: Config,
): Definition | undefined {
  const own = syntax[`${kind}s`];
  const run = own && Object.hasOwn(own, name) ? own[name] : undefined;
  return run ? { owner: syntax, run } : config[`${kind}s`].get(name);
}

export function isOrdered({ owner }: Definition, kind: Kind, name: string): boolean {
  return !!((owner.remembers && kind === "transformer") || owner.ordered?.includes(name));
}

export function explainUnknown(
  kind: Kind,
  name: string,
  config: Config,
): [reason: string, details: ErrorDetails] {
  const other = kind === "filter" ? "transformer" : "filter";
  const hint = config[`${other}s`].has(name) ? `: it is a ${other}` : "";
  const suggestion = hint ? undefined : nearest(name, [...config[`${kind}s`].keys()]);
  return [`Unknown ${kind} "${shorten(name)}"${hint}`, { suggestion }];
}

/** A name from another language, such as `uppercase`, often starts with ours. */
function nearest(name: string, names: readonly string[]): string | undefined {
  return suggest(name, names) ?? names.find((known) => known.length > 3 && name.startsWith(known));
}
