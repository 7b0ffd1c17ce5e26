import type { Span } from "@infill/core";
import { escapeShell } from "@infill/filters";
import { inTemplate, type Problem, type Source } from "../../system/problem.js";
import type { Joiner, Piece } from "./joiner.js";
import { type Quoting, quotingsOf } from "./shell-quoting.js";

/** Escapes each value for the quotes, comment or here-document in which its token stands. */
export const joinShell: Joiner = (source, tokens) => {
  const quotings = quotingsOf(source.text, tokens);
  return (pieces) => {
    let output = "";
    let at = 0;
    const filled = pieces.map((piece, index) => {
      const { token, text, isRaw } = piece;
      const quoting = quotings[index] as Quoting;
      const reason = !isRaw && refusal(quoting, text);
      if (reason) throw refuse(source, piece, reason);
      output += source.text.slice(at, token.start);
      const start = output.length;
      output += isRaw ? text : escapeIn(quoting, text);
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
function refusal({ kind }: Quoting, text: string): string | undefined {
  if (text.includes("\0")) return "A shell cannot hold a NUL";
  if (kind !== "unquotable" || /^[\w./:@%+,-]*$/.test(text)) return undefined;
  return "No quoting is safe here, so the value must be a simple word. Put it in a variable first";
}

function linesAround(text: string, { start, end }: Span): string[] {
  const next = text.indexOf("\n", end);
  const lines = text.slice(text.lastIndexOf("\n", start - 1) + 1, next < 0 ? undefined : next);
  return lines.split("\n").map((line) => line.replace(/^\t+|\r$/g, ""));
}

function refuse(source: Source, { token, written }: Piece, reason: string): Problem {
  return inTemplate(written?.source ?? source, written?.span ?? token, reason).with({
    code: "plugin",
  });
}
