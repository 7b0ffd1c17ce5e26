// The filters and helpers of Liquid, Jinja, Nunjucks, Twig, Django and Handlebars' libraries.
// Names are in lower case and without underscores, so that `to_json` and `toJson` are one.

/** Our filter, then the names that others have for it. */
export const RENAMED: Readonly<Record<string, string>> = {
  upper: "upcase uppercase toupper touppercase",
  lower: "downcase lowercase tolower tolowercase",
  capitalize: "capfirst ucfirst capitalise capitalizefirst upperfirst",
  title: "titleize titlecase capitalizeall ucwords",
  slug: "slugify handleize handle parameterize",
  camel: "camelize camelcase",
  snake: "snakecase underscore",
  kebab: "kebabcase dasherize dashcase",
  trim: "strip",
  trimStart: "lstrip ltrim trimleft",
  trimEnd: "rstrip rtrim trimright",
  stripHtml: "striptags",
  replaceFirst: "removefirst",
  truncate: "truncatechars ellipsis",
  padStart: "rjust padleft lpad zfill",
  padEnd: "ljust padright rpad",
  replace: "remove cut replaceall",
  prefix: "prepend",
  suffix: "append",
  printf: "sprintf stringformat",
  base64: "base64encode b64encode b64enc",
  string: "str tostring",
  number: "float tonumber tofloat",
  boolean: "bool",
  json: "tojson jsonify jsonencode stringify jsonstringify dump inspect",
  parseJson: "fromjson jsonparse",
  length: "size len",
  distinct: "uniq",
  map: "pluck column",
  where: "selectattr filter",
  sort: "sortnatural sortby dictsort orderby",
  entries: "items dict2items",
  slice: "substring substr limit",
  list: "arraytosentencestring tosentence",
  formatNumber: "floatformat numberformat intcomma tofixed addcommas numberwithdelimiter",
  currency: "money moneywithcurrency formatcurrency formatmoney",
  ceil: "roundup ceiling",
  floor: "rounddown",
  fileSize: "filesizeformat",
  date: "strftime formatdate dateformat datetime datetimeformat formatdatetime datetostring moment time",
  relative: "timesince timeuntil timeago naturaltime fromnow",
  shift: "datemodify",
  count: "pluralize pluralise inflect",
  ordinal: "ordinalize",
  raw: "safe unescaped",
  html: "escape e h forceescape escapehtml htmlescape",
  xml: "xmlescape escapexml",
  uri: "urlencode urlescape urlparamescape cgiescape encodeuri encodeuricomponent",
  jsonString: "escapejs",
  lineBreaks: "newlinetobr nl2br linebreaksbr",
};

/** What to write where we have no filter, then the names. */
export const REWRITTEN: Readonly<Record<string, string>> = {
  'a fallback is written ??, and for empty text too, | nonEmpty ?? "text"':
    "default d defaultifnone coalesce",
  "with logic(), write a + b": "plus add",
  "with logic(), write a - b": "minus subtract sub",
  "with logic(), write a * b": "times multiply mul",
  "with logic(), write a / b": "dividedby divide div",
  "with logic(), write a % b": "modulo mod divisibleby",
  "with logic(), write a != b": "ne neq",
  "with logic(), write a >= b": "gte ge",
  "with logic(), write a <= b": "lte le",
  "with logic(), write part in whole": "contains includes",
  "write [a, b] | max": "atleast",
  "write [a, b] | min": "atmost",
  'write value ? "yes" : "no"': "yesno ternary",
  "write pick(list)": "random sample",
};

/** Names that look like one of ours, and mean something else. */
export const UNMATCHED =
  "replacelast removelast base64decode urldecode escapeonce reject rejectattr select batch center format merge t";
