// What --syntax shell and --syntax compose need besides their parser.

import type { Settings, Syntax } from "@infill/core";
import { composeSyntax, shellSyntax } from "@infill/env";
import { type Call, valuesOf } from "../../args/call.js";
import { type Host, warn } from "../../system/host.js";
import { wrongCall } from "../../system/problem.js";

export function dollarSyntax(call: Call): Syntax {
  const options = { allow: allowed(call) };
  return call.flags.syntax === "shell" ? shellSyntax(options) : composeSyntax(options);
}

/** Warns of a `$$NAME` that is filled, though Compose and Make would leave `$NAME`. */
export function warnOfDoubleDollar(
  call: Call,
  host: Host,
  file: string,
  texts: readonly string[],
): void {
  const allows = allowed(call) ?? (() => true);
  for (const text of texts) {
    for (const [, name = ""] of text.matchAll(/\$\$\{?([A-Za-z_]\w*)/g)) {
      if (!allows(name)) continue;
      warn(
        host,
        `${file} has $$${name}, which gives a dollar sign and then the value of ${name}`,
        "If $$ stands for one dollar, use --syntax compose. To fill only some names, use --allow.",
      );
      return;
    }
  }
}

/** As in Compose, an unset variable gives nothing, and one warning. */
export function emptyWithWarning(host: Host): Settings["missing"] {
  const warned = new Set<string>();
  return ({ raw }) => {
    const name = /\w+/.exec(raw)?.[0] ?? raw;
    if (!warned.has(name)) {
      const advice = "Set it with --env, -d or --set. --missing error makes this an error.";
      warn(host, `${name} is not set, and gives nothing`, advice);
    }
    warned.add(name);
    return "";
  };
}

/** The test of --allow, which also takes names as envsubst does: `'$HOST ${PORT}'`. */
function allowed(call: Call): ((name: string) => boolean) | undefined {
  if (!("allow" in call.flags)) return undefined;
  const names = valuesOf(call, "allow").flatMap((list) => list.match(/[^\s,${}]+/g) ?? []);
  if (!names.length || !names.every((name) => /^[A-Za-z_]\w*\*?$/.test(name))) {
    throw wrongCall("--allow takes names, or their start and a star, as in --allow 'HOST,APP_*'");
  }
  return (name) =>
    names.some((it) => (it.endsWith("*") ? name.startsWith(it.slice(0, -1)) : name === it));
}
