import type { Delimiters } from "@infill/core";

/** `<< name >>` */
export const angleBrackets: Delimiters = ["<<", ">>"];
/** `<% name %>` */
export const angleBracketsWithPercentSigns: Delimiters = ["<%", "%>"];
/** `<@ name @>` */
export const angleBracketsWithAtSigns: Delimiters = ["<@", "@>"];
/** ``` `` name `` ``` */
export const backticks: Delimiters = ["``", "``"];
/** `{ name }` */
export const curlyBraces: Delimiters = ["{", "}"];
/** `{$ name $}` */
export const curlyBracesWithDollarSigns: Delimiters = ["{$", "$}"];
/** `{! name !}` */
export const curlyBracesWithExclamationMarks: Delimiters = ["{!", "!}"];
/** `{# name #}` */
export const curlyBracesWithHashSymbols: Delimiters = ["{#", "#}"];
/** `$[ name ]$` */
export const dollarSignsWithSquareBrackets: Delimiters = ["$[", "]$"];
/** `${ name }` */
export const dollarSignWithCurlyBraces: Delimiters = ["${", "}"];
/** `« name »` */
export const doubleAngle: Delimiters = ["«", "»"];
/** `@@ name @@` */
export const doubleAtSigns: Delimiters = ["@@", "@@"];
/** `^^{ name }^^` */
export const doubleCaretsWithBraces: Delimiters = ["^^{", "}^^"];
/** `::{ name }::` */
export const doubleColonsWithBraces: Delimiters = ["::{", "}::"];
/** `{{ name }}` */
export const doubleCurlyBraces: Delimiters = ["{{", "}}"];
/** `{{% name %}}` */
export const doubleCurlyBracesWithPercentSign: Delimiters = ["{{%", "%}}"];
/** `?? name ??` */
export const doubleQuestionMarks: Delimiters = ["??", "??"];
/** `[[ name ]]` */
export const doubleSquareBrackets: Delimiters = ["[[", "]]"];
/** `[[$ name $]]` */
export const doubleSquareBracketsWithDollarSigns: Delimiters = ["[[$", "$]]"];
/** `__ name __` */
export const doubleUnderscores: Delimiters = ["__", "__"];
/** `!{ name }!` */
export const exclamationMarks: Delimiters = ["!{", "}!"];
/** `# name #` */
export const hashes: Delimiters = ["#", "#"];
/** `#{ name }#` */
export const hashSymbolsWithCurlyBraces: Delimiters = ["#{", "}#"];
/** `<!-- name -->` */
export const htmlComments: Delimiters = ["<!--", "-->"];
/** `( name )` */
export const parentheses: Delimiters = ["(", ")"];
/** `% name %` */
export const percents: Delimiters = ["%", "%"];
/** `%{ name }%` */
export const percentSigns: Delimiters = ["%{", "}%"];
/** `👉 name 👈` */
export const pointy: Delimiters = ["👉", "👈"];
/** `[ name ]` */
export const squareBrackets: Delimiters = ["[", "]"];
/** `[: name :]` */
export const squareBracketsWithColons: Delimiters = ["[:", ":]"];
/** `[- name -]` */
export const squareBracketsWithHyphens: Delimiters = ["[-", "-]"];
/** `{{{ name }}}` */
export const tripleCurlyBraces: Delimiters = ["{{{", "}}}"];
/** `| name |` */
export const verticalBars: Delimiters = ["|", "|"];

// Other names by which the same pairs are known.

/** The same as `angleBrackets`. */
export const chevrons: Delimiters = angleBrackets;
/** The same as `doubleUnderscores`. */
export const dunders: Delimiters = doubleUnderscores;
/** The same as `curlyBraces`: single braces, as in replace-tags. */
export const handlebars: Delimiters = curlyBraces;
/** The same as `doubleCurlyBraces`. */
export const mustache: Delimiters = doubleCurlyBraces;
/** The same as `angleBracketsWithPercentSigns`. */
export const percentBrackets: Delimiters = angleBracketsWithPercentSigns;
