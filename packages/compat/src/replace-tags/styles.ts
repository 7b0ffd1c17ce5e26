import * as pairs from "@infill/delimiters";
import { ONE_LINE, type Style, style } from "./style.js";

const NOTHING = /(?!)/;
// Further underscores at either end belong to the path, unless two of them can open a next tag.
const UNDERSCORES = { ...ONE_LINE, lead: "_", closer: /__(?:_(?!_)|_+(?!_)(?!.*?__))?/ };

/** `<< name >>` */
export const AngleBrackets: Style = style("Angle Brackets", pairs.angleBrackets);
/** `<% name %>` */
export const AngleBracketsWithPercentSigns: Style = style(
  "Angle Brackets With Percent Signs",
  pairs.angleBracketsWithPercentSigns,
);
/** ``` `` name `` ``` */
export const Backticks: Style = style("Backticks", pairs.backticks);
/** `<< name >>` */
export const Chevrons: Style = style("Chevrons", pairs.chevrons);
/** `{ name }` */
export const CurlyBraces: Style = style("Curly Braces", pairs.curlyBraces);
/** `{$ name $}` */
export const CurlyBracesWithDollarSigns: Style = style(
  "Curly Braces With Dollar Signs",
  pairs.curlyBracesWithDollarSigns,
  ONE_LINE,
);
/** `{! name !}` */
export const CurlyBracesWithExclamationMarks: Style = style(
  "Curly Braces With Exclamation Marks",
  pairs.curlyBracesWithExclamationMarks,
);
/** `{# name #}` */
export const CurlyBracesWithHashSymbols: Style = style(
  "Curly Braces With Hash Symbols",
  pairs.curlyBracesWithHashSymbols,
  ONE_LINE,
);
/** `$[ name ]$` */
export const DollarSignsWithSquareBrackets: Style = style(
  "Dollar Signs With Square Brackets",
  pairs.dollarSignsWithSquareBrackets,
  { barred: NOTHING },
);
/** `${ name }` */
export const DollarSignWithCurlyBraces: Style = style(
  "Dollar Sign With Curly Braces",
  pairs.dollarSignWithCurlyBraces,
);
/** `« name »` */
export const DoubleAngle: Style = style("Double Angle", pairs.doubleAngle);
/** `@@ name @@` */
export const DoubleAtSigns: Style = style("Double At Signs", pairs.doubleAtSigns);
/** `^^{ name }^^` */
export const DoubleCaretsWithBraces: Style = style(
  "Double Carets With Braces",
  pairs.doubleCaretsWithBraces,
);
/** `::{ name }::` */
export const DoubleColonsWithBraces: Style = style(
  "Double Colons With Braces",
  pairs.doubleColonsWithBraces,
);
/** `{{ name }}` */
export const DoubleCurlyBraces: Style = style("Double Curly Braces", pairs.doubleCurlyBraces);
/** `{{% name %}}` */
export const DoubleCurlyBracesWithPercentSign: Style = style(
  "Double Curly Braces With Percent Signs",
  pairs.doubleCurlyBracesWithPercentSign,
);
/** `?? name ??` */
export const DoubleQuestionMarks: Style = style("Double Question Marks", pairs.doubleQuestionMarks);
/** `[[ name ]]` */
export const DoubleSquareBrackets: Style = style(
  "Double Square Brackets",
  pairs.doubleSquareBrackets,
  { ...ONE_LINE, closer: /\]\]+/ },
);
/** `[[$ name $]]` */
export const DoubleSquareBracketsWithDollarSigns: Style = style(
  "Double Square Brackets With Dollar Signs",
  pairs.doubleSquareBracketsWithDollarSigns,
  ONE_LINE,
);
/** `__ name __` */
export const DoubleUnderscores: Style = style(
  "Double Underscores",
  pairs.doubleUnderscores,
  UNDERSCORES,
);
/** `__ name __` */
export const Dunders: Style = style("Dunders", pairs.dunders, UNDERSCORES);
/** `!{ name }!` */
export const ExclamationMarks: Style = style("Exclamation Marks", pairs.exclamationMarks);
/** `{ name }` */
export const Handlebars: Style = style("Handlebars", pairs.handlebars);
/** `#{ name }#` */
export const HashSymbolsWithCurlyBraces: Style = style(
  "Hash Symbols With Curly Braces",
  pairs.hashSymbolsWithCurlyBraces,
);
/** `<!-- name -->`, or with `--!>` as in the original */
export const HTMLComments: Style = style("HTML Comments", pairs.htmlComments, {
  ...ONE_LINE,
  suffix: /--!?>/,
});
/** `{{ name }}` */
export const Mustache: Style = style("Mustache", pairs.mustache);
/** `( name )` */
export const Parentheses: Style = style("Parentheses", pairs.parentheses);
/** `<% name %>` */
export const PercentBrackets: Style = style("Percent Brackets", pairs.percentBrackets);
/** `%{ name }%` */
export const PercentSigns: Style = style("Percent Signs", pairs.percentSigns);
/** `👉 name 👈` */
export const Pointy: Style = style("Pointy", pairs.pointy);
/** `[ name ]`, which may hold indexes such as `[0]` */
export const SquareBrackets: Style = {
  ...style("Square Brackets", pairs.squareBrackets),
  tagPattern: /\[[^[\]]*(?:\[[^[\]]*\][^[\]]*){0,64}\]/g,
};
/** `[: name :]` */
export const SquareBracketsWithColons: Style = style(
  "Square Brackets With Colons",
  pairs.squareBracketsWithColons,
);
/** `[- name -]` */
export const SquareBracketsWithHyphens: Style = style(
  "Square Brackets With Hyphens",
  pairs.squareBracketsWithHyphens,
);
/** `{{{ name }}}` */
export const TripleCurlyBraces: Style = style("Triple Curly Braces", pairs.tripleCurlyBraces);
/** `| name |` */
export const VerticalBars: Style = style("Vertical Bars", pairs.verticalBars);
