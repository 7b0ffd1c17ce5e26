// Mandrill adds two spellings that Handlebars cannot read. They are put in its terms before parsing.

/** The helper that stands for a comparison in backticks. */
export const BACKTICKS = "mandrill-backticks";

const ELSEIF = /(?<!\\)(\{\{~?\s{0,9})elseif(?=\s)/g;
const OPERAND = String.raw`"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w.@/-]{1,200}`;
const COMPARISON = new RegExp(
  String.raw`(?<!\\)(\{\{~? ?(?:#if|#unless|else if) +)\x60 ?(${OPERAND}) ?([=!<>]=|[<>=]) ?(${OPERAND}) ?\x60`,
  "g",
);

/** Lines keep their numbers. */
export function withoutMandrill(source: string): string {
  return source.replace(ELSEIF, "$1else if").replace(COMPARISON, `$1(${BACKTICKS} $2 "$3" $4)`);
}
