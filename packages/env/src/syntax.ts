import { checkOptions, InfillError, type Syntax } from "@infill/core";
import { filters, transformers } from "./operators.js";
import { isName, scan } from "./scan.js";

/** Options of `shellSyntax`. */
export interface ShellSyntaxOptions {
  /** The only names to fill, or a test for them. Whatever else starts with `$` is then text. */
  readonly allow?:
    | readonly string[]
    | ReadonlySet<string>
    | ((name: string) => boolean)
    | undefined;
}

/** The parameter expansions of a POSIX shell: `$NAME`, `${NAME}`, `${NAME:-default}` and kin. */
export function shellSyntax(options: ShellSyntaxOptions = {}): Syntax {
  checkOptions(options, ["allow"]);
  const { allow } = options;
  const allows = allow === undefined || typeof allow === "function" ? allow : memberOf(allow);
  return {
    name: "shell",
    transformers,
    filters,
    parse: (source, parsing) => scan(source, allows, parsing),
  };
}

function memberOf(list: Iterable<string>): (name: string) => boolean {
  const names = Array.isArray(list) || list instanceof Set ? new Set<string>(list) : undefined;
  if (!names || ![...names].every(isName)) {
    const reason = '"allow" must be a function, or a list of names without "$", such as ["HOST"]';
    throw new InfillError("config", reason, { setting: "allow" });
  }
  return (name) => names.has(name);
}
