// What escaping needs to know of a script.
import type { Span } from "@infill/core";

/** What a shell would be in the middle of reading at some place in a script. */
export interface Quoting {
  readonly kind:
    | "bare"
    | "single"
    | "ansi"
    | "double"
    | "comment"
    | "document"
    | "literal document"
    // Backquotes, `${ }` and arithmetic, where shells differ or read the text twice.
    | "unquotable";
  /** The line that ends the here-document, if it is inside one. */
  readonly terminator?: string | undefined;
  /** How many lists of commands, such as `$( )`, enclose it. */
  readonly depth: number;
}

export interface Word extends Span {
  readonly text: string;
  readonly depth: number;
}

export interface Command {
  /** From its first assignment or its name on, without keywords such as `if`. */
  readonly words: Word[];
  /** Its here-documents and here-strings. */
  readonly input: Word[];
  readonly pipedFrom?: Command | undefined;
}

export interface Script {
  /** One for each token. */
  readonly quotings: Quoting[];
  readonly commands: Command[];
  /** Each `$(( ))`, `(( ))`, `$[ ]` and `${ }`, each subscript that is assigned to, each `>&word`. */
  readonly expansions: (Word & { readonly opener: string })[];
  /** Each `$name` that the shell expands. */
  readonly uses: (Span & { readonly name: string })[];
  readonly isTooDeep: boolean;
}
