import { checkOptions, InfillError, type Syntax } from "@infill/core";
import { filters, transformers } from "./operators.js";
import { type Dialect, isName, scan } from "./scan.js";

const COMPOSE_OPERATORS = [":-", "-", ":+", "+", ":?", "?"];
const SHELL_OPERATORS = [...COMPOSE_OPERATORS, ":=", "="];

/** Options of `shellSyntax` and `composeSyntax`. */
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
  return syntaxOf("shell", { operators: SHELL_OPERATORS, hasEscape: false }, options);
}

/** The interpolation of Compose files: as a shell's, but `$$` is a dollar and nothing is assigned. */
export function composeSyntax(options: ShellSyntaxOptions = {}): Syntax {
  return syntaxOf("compose", { operators: COMPOSE_OPERATORS, hasEscape: true }, options);
}

function syntaxOf(
  name: string,
  rules: Omit<Dialect, "allows">,
  options: ShellSyntaxOptions,
): Syntax {
  checkOptions(options, ["allow"]);
  const { allow } = options;
  const allows = allow === undefined || typeof allow === "function" ? allow : memberOf(allow);
  const dialect = { ...rules, allows };
  return {
    name,
    transformers,
    filters,
    parse: (source, parsing) => scan(source, dialect, parsing),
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
