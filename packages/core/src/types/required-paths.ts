// A parser in the type system: it finds the paths that a literal source cannot do without.
// Wherever it is unsure it finds nothing, so it never asks for data that a render would not.

/** The required paths of a source, as a union of dotted strings. */
export type RequiredPaths<Source extends string> = string extends Source
  ? never
  : Scan<Source, never, never, []>;

/** `Open` has an element for each block that is open. What is inside a block may go unread. */
type Scan<
  Rest extends string,
  Found extends string,
  Remembered extends string,
  Count extends unknown[],
  Open extends unknown[] = [],
> = Count["length"] extends 200
  ? Found
  : Rest extends `${string}{{${infer Body}}}${infer After}`
    ? Trim<Innermost<Body>> extends `!${infer Comment}`
      ? Scan<AfterComment<Comment, After>, Found, Remembered, [...Count, 0], Open>
      : Unquote<Trim<Innermost<Body>>> extends infer Bare extends string
        ? [IsWhole<Bare>, Bare extends "#raw" ? true : false] extends [true, false]
          ? Scan<
              After,
              | Found
              | (Open extends []
                  ? Exclude<PathsOf<Needed<Bare>>, Under<Remembered | NamesOf<Words<Needed<Bare>>>>>
                  : never),
              Remembered | SetBy<Words<Bare>> | NamesOf<Words<Bare>>,
              [...Count, 0],
              Nest<Bare, Open>
            >
          : Found
        : Found
    : Found;

type Padding = " " | "\n" | "\r" | "\t" | "~";

type Trim<Text extends string> = Text extends `${Padding}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Padding}`
    ? Trim<Rest>
    : Text;

/** A comment that starts with `--` may hold `}}`, so the scan ends if this was not its end. */
type AfterComment<Comment, After> = Comment extends `--${string}`
  ? Comment extends `${string}--`
    ? After
    : ""
  : After;

type Nest<Bare, Open extends unknown[]> = Bare extends `#set${Padding}${string}`
  ? Open
  : Bare extends `#${string}`
    ? [...Open, 0]
    : [Bare, Open] extends [`/${string}`, [unknown, ...infer Outer]]
      ? Outer
      : Open;

/** The part of a token or a tag that cannot do without its values. */
type Needed<Bare extends string> = Bare extends `#${"each" | "plural"} ${infer Value}`
  ? Value extends `${infer List} as ${string}`
    ? List
    : Value
  : Bare extends `${"#" | "/" | ":" | ">"}${string}`
    ? ""
    : Bare;

type SetBy<List> = List extends ["#set" | "#capture", infer Word extends string, ...unknown[]]
  ? Word extends `${infer Name}=${string}`
    ? Name
    : Word
  : never;

type Under<Name extends string> = Name | `${Name}.${string}`;

type Innermost<Body extends string> = Body extends `{${infer Rest}` ? Innermost<Rest> : Body;

/** Replaces each quoted string by `~`. A quote left over means that the token is not whole. */
type Unquote<Text extends string> = Text extends `${infer Before}"${string}"${infer After}`
  ? Before extends `${string}'${string}`
    ? UnquoteSingle<Text>
    : Text extends `${string}\\${string}`
      ? Text
      : Unquote<`${Before}~${After}`>
  : UnquoteSingle<Text>;

type UnquoteSingle<Text extends string> = Text extends `${string}\\${string}`
  ? Text
  : Text extends `${infer Before}'${string}'${infer After}`
    ? Before extends `${string}"${string}`
      ? Text
      : Unquote<`${Before}~${After}`>
    : Text;

/** False if the `}}` that was found may stand inside a string or an object literal. */
type IsWhole<Bare extends string> = Bare extends `${string}${'"' | "'"}${string}`
  ? false
  : Bare extends `${string}{${infer Inner}`
    ? Inner extends `${infer Entries}}${infer After}`
      ? Entries extends `${string}{${string}`
        ? false
        : IsWhole<After>
      : false
    : true;

type Replace<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text}`;

type ReplaceEach<Text extends string, Pairs> = Pairs extends [
  [infer From extends string, infer To extends string],
  ...infer Rest,
]
  ? ReplaceEach<Replace<Text, From, To>, Rest>
  : Text;

/** Spaces signs apart. A transformer keeps its `(` and an object's key its `:`. */
type Words<Bare extends string> = Split<
  ReplaceEach<
    Bare,
    [
      ["\n", " "],
      ["\r", " "],
      ["\t", " "],
      ["|", " | "],
      ["?", " ? "],
      ["(", "( "],
      [")", " )"],
      ["[", " [ "],
      ["]", " ]"],
      ["{", " "],
      ["}", " )"],
      [",", " ) "],
      [":", ": "],
    ]
  >
>;

type Split<Text extends string, Done extends string[] = []> = Done["length"] extends 100
  ? ["?", ...Done]
  : Text extends `${infer Word} ${infer Rest}`
    ? Split<Rest, Word extends "" ? Done : [...Done, Word]>
    : Text extends ""
      ? Done
      : [...Done, Text];

type NamesOf<List, Found extends string = never> = List extends [infer Word, ...infer Rest]
  ? NamesOf<Rest, Found | (Word extends "as" ? Extract<Rest[0], string> : never)>
  : Found;

type Lenient = "?" | "and" | "or" | "not" | "not(" | "in" | `${string}${"<" | ">" | "="}${string}`;

/** With a fallback, a choice or a condition in it, any of a token's paths may go unread. */
type PathsOf<Bare extends string> =
  Words<Bare> extends infer List extends string[]
    ? List extends ["and" | "or" | "not" | "in"]
      ? List[0]
      : [Extract<List[number], Lenient>] extends [never]
        ? FirstAndRest<List>
        : never
    : never;

/** A whole number is a key at the start, unless an operator follows. */
type FirstAndRest<List> = List extends [
  `${bigint}`,
  `${"+" | "-" | "*" | "/" | "%"}${string}`,
  ...infer Rest,
]
  ? Collect<Rest, never>
  : List extends [infer First extends `${bigint}`, ...infer Rest]
    ? Collect<Rest, Exclude<First, `-${string}`>>
    : Collect<List, never>;

type Collect<List, Found extends string> = List extends ["|" | "as", string, ...infer Rest]
  ? Collect<Rest, Found>
  : List extends [string, ":", ...infer Rest]
    ? Collect<Rest, Found>
    : List extends [
          infer Path extends string,
          "[",
          infer Index extends `${bigint}`,
          `]${infer Tail}`,
          ...infer Rest,
        ]
      ? Collect<[`${Path}.${Index}${Tail}`, ...Rest], Found>
      : List extends [infer Word extends string, ...infer Rest]
        ? Collect<Rest, Found | AsPath<Word>>
        : Found;

type AsPath<Word extends string> = Word extends
  | `${"true" | "false" | "null"}${"" | `.${string}`}`
  | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | "." | "+" | "-" | "$"}${string}`
  | `${string}${"(" | ")" | "[" | "]" | ":" | "~" | "@" | "+" | "*" | "/" | "%" | "\u00a0" | "\u3000"}${string}`
  ? never
  : // Only a word with a hole in it, such as `a.${string}`, makes a record that asks for nothing.
    Record<never, never> extends Record<Word, 0>
    ? never
    : Word;
