import type { Span } from "@infill/core";
import { escapeShell } from "@infill/filters";
import { type Joiner, masked, type Piece, refuse } from "../joiner.js";
import { type Risk, risksOf } from "./evaluation.js";
import { scan } from "./scan.js";
import type { Quoting } from "./script.js";

const SIMPLE_WORD = /^[\w./:@%+,-]*$/;
/** What could start a command once it is evaluated, alone or joined to another value. */
const EXPANSION = /\$[({[]|`|[<>]\(|\[[^[\]]*(?:\$|$)|\\0?(?:44|140)/;

/** Escapes each value for the quotes, comment or here-document in which its token stands. */
export const joinShell: Joiner = (source, tokens) => {
  const outline = masked(source.text, tokens);
  const script = scan(outline, tokens);
  const risks = script.isTooDeep ? [] : risksOf(outline, script, tokens);
  return (pieces) => {
    let output = "";
    let at = 0;
    const filled = pieces.map((piece, index) => {
      const { token, text, isRaw } = piece;
      const quoting: Quoting = script.isTooDeep
        ? { kind: "unquotable", depth: 0 }
        : (script.quotings[index] as Quoting);
      const reason = !isRaw && refusal(piece, quoting, risks[index]);
      if (reason) throw refuse(source, piece, reason);
      output += source.text.slice(at, token.start);
      const start = output.length;
      // bash refuses quotes in the index of an array.
      const isIndex = risks[index] === "index" && quoting.kind === "bare";
      output += isRaw || isIndex ? text : escapeIn(quoting, text);
      at = token.end;
      return {
        piece,
        start,
        end: output.length,
        terminator: isRaw ? undefined : quoting.terminator,
      };
    });
    output += source.text.slice(at);
    for (const { piece, terminator, ...span } of filled) {
      if (terminator !== undefined && linesAround(output, span).includes(terminator)) {
        throw refuse(source, piece, "A line of the value would end the here-document");
      }
    }
    return output;
  };
};

function escapeIn({ kind }: Quoting, text: string): string {
  if (kind === "bare") return escapeShell(text);
  if (kind === "single") return escapeShell(text).slice(1, -1);
  if (kind === "ansi") return text.replace(/['\\]/g, "\\$&");
  if (kind === "double") return text.replace(/["$`\\]/g, "\\$&");
  if (kind === "document") return text.replace(/[$`\\]/g, "\\$&");
  return kind === "comment" ? text.replace(/[\r\n]+/g, " ") : text;
}

/** Why no escape would keep the value from being run. */
function refusal({ text, filter }: Piece, { kind }: Quoting, risk?: Risk): string | undefined {
  if (text.includes("\0")) return "A shell cannot hold a NUL";
  if (SIMPLE_WORD.test(text) || kind === "comment") return undefined;
  if (kind === "unquotable" || risk === "expression" || risk === "index") {
    return "No quoting is safe here, so the value must be a simple word";
  }
  if (risk === "code" && filter !== "shell") {
    return 'A shell runs this text, so the value must be a simple word. End the token in "| shell" to quote it for that shell too, or in "| shell | raw" if it is a whole command that you trust';
  }
  return risk === "passed on" && EXPANSION.test(text)
    ? "The script may go on to evaluate this value, which could run a command in it"
    : undefined;
}

function linesAround(text: string, { start, end }: Span): string[] {
  const next = text.indexOf("\n", end);
  const lines = text.slice(text.lastIndexOf("\n", start - 1) + 1, next < 0 ? undefined : next);
  return lines.split("\n").map((line) => line.replace(/^\t+|\r$/g, ""));
}
