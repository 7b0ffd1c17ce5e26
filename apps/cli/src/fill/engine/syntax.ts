import { type Delimiters, nativeSyntax, type Syntax, suggest } from "@infill/core";
import { type Call, valuesOf } from "../../args/call.js";
import { wrongCall } from "../../system/problem.js";

/** The syntax that --syntax and --delimiters ask for. Plugins may have brought more. */
export async function chooseSyntax(call: Call, offered: readonly Syntax[]): Promise<Syntax> {
  const { syntax: name = "native" } = call.flags;
  const pairs = await Promise.all(valuesOf(call, "delimiters").map(readDelimiters));
  if (name === "native") return nativeSyntax(pairs.length ? pairs : undefined);
  if (pairs.length) throw wrongCall(`--delimiters cannot go with --syntax ${name}`);
  const own = offered.find((syntax) => syntax.name === name);
  if (own) return own;
  if (isDollarSyntax(call)) return (await import("./dollars.js")).dollarSyntax(call);
  const names = ["native", "shell", "compose", ...offered.map((syntax) => syntax.name)];
  throw wrongCall(`--syntax takes one of ${names.join(", ")}`, suggest(name, names));
}

/** Whether tokens are written `$NAME`. */
export function isDollarSyntax({ flags }: Call): boolean {
  return flags.syntax === "shell" || flags.syntax === "compose";
}

async function readDelimiters(written: string): Promise<Delimiters> {
  const [open, close, ...extra] = written.trim().split(/\s+/);
  if (open && close && !extra.length && !/^[a-z ]+$/.test(written)) return [open, close];
  const presets = Object.entries(await import("@infill/delimiters")).filter(
    (entry): entry is [string, Delimiters] => Array.isArray(entry[1]),
  );
  const simplify = (name: string): string => name.replace(/[-_ ]/g, "").toLowerCase();
  const preset = presets.find(([name]) => simplify(name) === simplify(written));
  if (preset) return preset[1];
  throw wrongCall(
    `--delimiters takes an opener, a space and a closer, as in "<% %>", or the name of a preset`,
    suggest(
      written,
      presets.map(([name]) => name),
    ),
  );
}
