// Where a browser stands after reading some of a page. States are plain data, so they can be compared.

/** What comes after a value. The reader fills it in as it goes on, and the value's escape uses it. */
export class Sequel {
  /** The characters that may come next, or `ANOTHER_VALUE`, or `END` of the attribute. */
  readonly next = new Set<string>();
  /** The author's text that completes the name or scheme that the value is part of. */
  readonly rests = new Set<string>();
  /** Whether it is part of an attribute's name that `=` follows. */
  namesValue = false;
  /** Whether it is in the `content` of a `<meta>` that turned out to be a refresh. */
  isRefresh = false;
  /** The values before it in that `content`. */
  readonly earlier = new Set<Sequel>();

  constructor(readonly id: number) {}

  toJSON(): number {
    return this.id;
  }
}

export const ANOTHER_VALUE = "value";
export const END = "end";

export interface Url {
  language: "url";
  /** `scheme` lasts while the URL may still turn out to have a scheme that runs code. */
  part: "delay" | "scheme" | "media-type" | "path" | "key" | "value" | "descriptor" | "code";
  /** The scheme or media type so far: since the start, or since `value`. */
  text: string;
  /** The last value in the scheme. */
  value: Sequel | undefined;
  /** A value may have brought the `?`, so that `name=` starts a parameter. */
  mayBeQuery: boolean;
  form: "single" | "srcset" | "list" | "refresh";
  isImage: boolean;
}

export interface Script {
  language: "script";
  mode: "code" | "slash" | '"' | "'" | "`" | "regex" | "class" | "line-comment" | "block-comment";
  /** The word or the signs just read; in a string or a comment, a character that awaits another. */
  last: string;
  /** Whether a slash here starts a regular expression. */
  expectsValue: boolean;
  /** Whether the last word was one like `if`, after whose parentheses a statement starts. */
  isHead: boolean;
  /** Open brackets, from the outermost `${` or head of a statement on. */
  brackets: string;
}

export interface Style {
  language: "style";
  mode: "code" | '"' | "'" | "url" | "comment";
  /** The word just read, or a character that awaits another. */
  last: string;
  /** Whether nothing of this declaration or rule has been read. */
  isAtStart: boolean;
  /** Open braces. An attribute starts at 1. */
  depth: number;
  url: Url | undefined;
}

/** The language of an attribute's value or of an element's text. */
export type Inner = Url | Script | Style | State;

export interface State {
  language: "page";
  at:
    | "text"
    | "open"
    | "tag-name"
    | "tag"
    | "attribute-name"
    | "after-name"
    | "before-value"
    | "value"
    | "raw"
    | "declaration"
    | "comment";
  /** In lower case. Empty if a value is part of it. */
  tag: string;
  isEndTag: boolean;
  attribute: string;
  /** The last value in the name that is being read, which then holds only the text after that. */
  nameValue: Sequel | undefined;
  quote: "" | '"' | "'";
  /** Whether an unquoted value has only had tokens so far, which may all be empty. */
  mayBeEmpty: boolean;
  /** The start of something longer: `&am`, `</scr`, `<!-`. */
  pending: string;
  /** A script's `type` or a meta's `http-equiv`. */
  role: string | undefined;
  isReadingRole: boolean;
  /** The last value in a meta's `content`. */
  content: Sequel | undefined;
  /** The value just before, where its escape depends on what follows. */
  previous: Sequel | undefined;
  inner: Inner | undefined;
  /** In a script: 1 after `<!--`, and 2 after `<script` there, where `</script>` does not end it. */
  hidden: number;
  /** Open `<svg>` and `<math>` elements. */
  foreign: number;
  /** In any comment, what has been read of its end. Outlook's hold markup, so `at` goes on. */
  commentEnd: string | undefined;
  /** How many pages enclose this one, through `srcdoc`. */
  level: number;
}

export function startOfPage(level = 0): State {
  return {
    language: "page",
    at: "text",
    tag: "",
    isEndTag: false,
    attribute: "",
    nameValue: undefined,
    quote: "",
    mayBeEmpty: false,
    pending: "",
    role: undefined,
    isReadingRole: false,
    content: undefined,
    previous: undefined,
    inner: undefined,
    hidden: 0,
    foreign: 0,
    commentEnd: undefined,
    level,
  };
}

export function copyOf<Of extends Inner>(state: Of): Of {
  const copy: Inner = { ...state };
  if (copy.language === "page") copy.inner &&= copyOf(copy.inner);
  if (copy.language === "style") copy.url &&= copyOf(copy.url);
  return copy as Of;
}

export function keyOf(state: State): string {
  if (state.at === "text" && state.commentEnd === undefined) return `${state.foreign}`;
  return JSON.stringify(Object.values(state));
}

export function distinct(states: readonly State[]): readonly State[] {
  if (states.length < 2) return states;
  return [...new Map(states.map((state) => [keyOf(state), state])).values()];
}

export function isSpace(char: string): boolean {
  return char === " " || char === "\n" || char === "\t" || char === "\r" || char === "\f";
}
