import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin, Syntax } from "@infill/core";
import { Problem } from "../../system/problem.js";

/** What a module given to --plugin offers: plugins, and syntaxes for --syntax to choose. */
export async function loadModule(name: string): Promise<(Plugin | Syntax)[]> {
  const url = await locate(name);
  try {
    const exported: Record<string, unknown> = await import(/* @vite-ignore */ url);
    const [sole, second] = Object.values(exported);
    const found = await unpack(exported.default ?? (second ? undefined : sole));
    if (found.length && found.every(isNamed)) return found;
  } catch (error) {
    const reason = `The plugin failed to load: ${error instanceof Error ? error.message : error}`;
    throw new Problem(reason, { code: "plugin", file: name });
  }
  const reason = "Expected a default export that is a plugin with a name, a factory or a list";
  throw new Problem(reason, { code: "usage", file: name });
}

async function locate(name: string): Promise<string> {
  if (/\.[cm]?[jt]s$/.test(name) && existsSync(name)) return pathToFileURL(name).href;
  const packages = await import("import-meta-resolve");
  try {
    const url = packages.resolve(name, pathToFileURL(resolve("x")).href);
    if (url.startsWith("file:") && existsSync(new URL(url))) return url;
  } catch {
    // Whatever the resolver's reason, the user needs to hear the same.
  }
  throw new Problem("No such file, and no such package here", { code: "usage", file: name });
}

async function unpack(value: unknown): Promise<unknown[]> {
  if (typeof value === "function") return unpack(await value());
  if (Array.isArray(value)) return (await Promise.all(value.map(unpack))).flat();
  // CommonJS that was compiled from a module keeps its default export one level down.
  return value instanceof Object && "default" in value ? unpack(value.default) : [value];
}

function isNamed(value: unknown): value is Plugin | Syntax {
  return typeof (value as Plugin | null | undefined)?.name === "string";
}
