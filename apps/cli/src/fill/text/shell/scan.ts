// Reads a script as far as escaping needs: its quotes, its commands and their words.
import type { Span } from "@infill/core";
import type { Command, Quoting, Script, Word } from "./script.js";

interface Frame extends Quoting {
  readonly start: number;
  readonly opener: string;
  readonly closer?: string;
  readonly list?: List;
  /** For a here-document: who reads it, and whether its last line may be indented. */
  readonly document?: { readonly reader: Command; readonly dropsTabs: boolean };
}

/** Commands that are being read, or the items of an array. */
interface List {
  readonly isArray: boolean;
  command: Command;
  wordStart?: number | undefined;
  redirection?: string | undefined;
  /** Inside `[[ ]]`, operators are only words. */
  isInTest?: boolean;
  /** Inside `case`, a `)` ends a pattern. */
  cases: number;
}

type Opening = readonly [opener: string, kind: Quoting["kind"], closer: string];

const EXPANSIONS: readonly Opening[] = [
  ["$((", "unquotable", ")"],
  ["$(", "bare", ")"],
  ["${", "unquotable", "}"],
  ["$[", "unquotable", "]"],
  ["`", "unquotable", "`"],
];
const QUOTES: readonly Opening[] = [
  ["$'", "ansi", "'"],
  ["'", "single", "'"],
  ['"', "double", '"'],
];
const PARENTHESIS: Opening = ["(", "bare", ")"];
const BRACKET: Opening = ["[", "bare", "]"];
const IN_WORDS = [...EXPANSIONS, ...QUOTES];
const IN_LISTS: readonly Opening[] = [...IN_WORDS, ["((", "unquotable", ")"], PARENTHESIS];

const MOST_NESTING = 100;
const KEYWORD = /^(?:if|then|elif|else|while|until|do|time|coproc|!|\{)$/;
const ASSIGNMENT = /^[\p{L}_][\p{L}\w]*(?:\[.*\])?\+?=/su;
const SUBSCRIPTED = /(\{?)[\p{L}_][\p{L}\w]*\[/uy;
const USE = /\$\{?!?([a-z_]\w*|[\d@*])/iy;
const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\.|[^\s'"\\<>;|&()])+)/y;
const REDIRECTION = /<<<|&>>?|[<>]&|>[>|]|<>|[<>](?!\()/y;
const LINE = /(\t*)(.*)/y;

/** `text` has its tokens masked. */
export function scan(text: string, tokens: readonly Span[]): Script {
  const script = { quotings: [], commands: [], expansions: [], uses: [] } as Omit<
    Script,
    "isTooDeep"
  >;
  const newList = (isArray = false): List => ({
    isArray,
    command: { words: [], input: [] },
    cases: 0,
  });
  const stack: Frame[] = [{ kind: "bare", start: 0, opener: "", depth: 0, list: newList() }];
  const awaited: Omit<Frame, "start">[] = [];
  const top = (): Frame => stack.at(-1) as Frame;
  const word = (start: number, end: number, depth: number): Word => ({
    start,
    end,
    depth,
    text: text.slice(start, end),
  });
  const match = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };

  /** Reads what stands at an offset, and gives its length. */
  function step(at: number, frame: Frame): number {
    const { kind, closer, list } = frame;
    const char = text[at];
    if (char === "\\" && expands(frame, true)) {
      if (list && text[at + 1] !== "\n") list.wordStart ??= at;
      return 2;
    }
    if (list && /[\s;&|)]/.test(char as string)) endWord(list, at);
    if (char === closer && !list?.cases) {
      close(at + 1);
      return kind === "comment" ? 0 : 1;
    }
    if (char === "\n" && frame.document) return 1 + closeDocuments(at + 1);
    const name = char === "$" && expands(frame) && match(USE, at)?.[1];
    if (name) script.uses.push({ name, start: at, end: at + 1 });
    const opening = openingsIn(frame).find(([opener]) => text.startsWith(opener, at));
    if (opening) return open(opening, at, frame);
    return list ? stepInList(at, list, frame) : 1;
  }

  function open([opener, kind, closer]: Opening, at: number, outer: Frame): number {
    const { list, terminator, depth } = outer;
    if (opener === "(" && list?.isInTest) {
      stack.push({
        kind,
        opener,
        closer,
        terminator,
        depth,
        start: at,
        list: { ...newList(), isInTest: true },
      });
      top().list?.command.words.push({ ...word(at, at, depth), text: "[[" });
      return 1;
    }
    if (list) list.wordStart ??= at;
    const isList = kind === "bare" && closer === ")" && outer.kind !== "unquotable";
    stack.push({
      kind: outer.kind === "unquotable" ? outer.kind : kind,
      ...{ opener, closer, terminator, start: at },
      depth: depth + Number(isList),
      ...(isList && { list: newList(opener === "(" && text[at - 1] === "=") }),
    });
    // The second of two parentheses opens a frame of its own.
    return opener.endsWith("((") ? opener.length - 1 : opener.length;
  }

  function close(end: number): void {
    const { list, opener, start, depth, document } = stack.pop() as Frame;
    if (list) endCommand(list, end - 1);
    if (document) document.reader.input.push(word(start, end, depth));
    if (/\(\(|[[{]/.test(opener)) script.expansions.push({ ...word(start, end, depth), opener });
  }

  /** At the start of a line: passes the lines that end here-documents, up to the last line break. */
  function closeDocuments(at: number): number {
    const { document, terminator } = top();
    const [line = "", tabs, rest] = (document && match(LINE, at)) || [];
    if (!document || rest !== terminator || (tabs && !document.dropsTabs)) return 0;
    close(at);
    return line.length;
  }

  function stepInList(at: number, list: List, { depth }: Frame): number {
    const char = text[at] as string;
    const isBetweenWords = list.wordStart === undefined;
    if (char === "#" && isBetweenWords) {
      stack.push({
        kind: "comment",
        opener: "#",
        closer: "\n",
        start: at,
        depth,
        terminator: top().terminator,
      });
      return 1;
    }
    const length = /[<>&]/.test(char) && !list.isInTest && redirect(at, list, depth);
    if (length) return length;
    if (/[\n;&|)]/.test(char) && !list.isInTest) {
      const isPipe = char === "|" && text[at - 1] !== "|" && text[at + 1] !== "|";
      endCommand(list, at, isPipe);
    }
    if (char === "\n" && awaited.length) {
      for (const frame of awaited.splice(0).reverse()) stack.push({ ...frame, start: at });
      return 1 + closeDocuments(at + 1);
    }
    if (/[\s;&|)]/.test(char) || !isBetweenWords) return 1;
    list.wordStart = at;
    if (list.isArray) return char === "[" ? open(BRACKET, at, top()) : 1;
    const [name, brace] = match(SUBSCRIPTED, at) ?? [];
    const last = list.command.words.at(-1);
    if (!name || (!brace && last && !ASSIGNMENT.test(last.text))) return 1;
    return name.length - 1 + open(BRACKET, at + name.length - 1, top());
  }

  function redirect(at: number, list: List, depth: number): number {
    const [header, dash, delimiter] = match(HERE_DOCUMENT, at) ?? [];
    const operator = header ?? match(REDIRECTION, at)?.[0];
    if (!operator) return 0;
    // The number of a descriptor is no word.
    if (/^\d+$/.test(text.slice(list.wordStart ?? at, at))) list.wordStart = undefined;
    endWord(list, at);
    if (delimiter === undefined) list.redirection = operator;
    else {
      awaited.push({
        kind: /['"\\]/.test(delimiter) ? "literal document" : "document",
        terminator: delimiter.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3"),
        document: { reader: list.command, dropsTabs: !!dash },
        opener: "<<",
        depth,
      });
    }
    return operator.length;
  }

  function endWord(list: List, at: number): void {
    const { wordStart, redirection, command } = list;
    if (wordStart === undefined) return;
    const found = word(wordStart, at, top().depth);
    list.wordStart = list.redirection = undefined;
    if (redirection === "<<<") command.input.push(found);
    if (redirection === ">&") script.expansions.push({ ...found, opener: redirection });
    if (redirection || list.isArray) return;
    const isFirst = !command.words.length;
    if (isFirst && KEYWORD.test(found.text)) return;
    command.words.push(found);
    if (found.text === "]]") list.isInTest = false;
    if (isFirst && found.text === "[[") list.isInTest = true;
    if (isFirst && found.text === "case") list.cases++;
    if (isFirst && found.text === "esac" && list.cases) list.cases--;
    // The body of a function, a loop or a pattern may follow on the same line.
    const [first] = command.words as [Word];
    const isHead = /^(?:function|for|case)$/.test(first.text);
    if (
      (isHead && (found.text === "{" || found.text === "do")) ||
      /\(\s*\)$/.test(found.text.slice(-20)) ||
      (list.cases && /^\(.*\)$/s.test(found.text))
    ) {
      endCommand(list, at);
    }
  }

  function endCommand(list: List, at: number, isPipe = false): void {
    endWord(list, at);
    const { command } = list;
    if (!command.words.length) return;
    script.commands.push(command);
    list.command = { words: [], input: [], pipedFrom: isPipe ? command : undefined };
  }

  let at = 0;
  const readTo = (end: number): void => {
    while (at < end && stack.length <= MOST_NESTING) at += step(at, top());
  };
  for (const { start } of tokens) {
    readTo(start);
    const { kind, terminator, depth } = top();
    // After a backslash or a `$`, the first character of an escaped value would mean something else.
    const isGlued =
      at > start || (text[start - 1] === "$" && expands(top()) && !isEscaped(text, start - 1));
    script.quotings.push({ kind: isGlued ? "unquotable" : kind, terminator, depth });
  }
  readTo(text.length);
  const isTooDeep = stack.length > MOST_NESTING;
  while (stack.length) {
    const { list } = top();
    if (list) endCommand(list, text.length);
    close(text.length);
  }
  return { ...script, isTooDeep };
}

/** Whether `$` has its meaning there, or else a backslash. */
function expands({ kind, opener }: Frame, isBackslash = false): boolean {
  if (opener === "$'") return isBackslash;
  return opener !== "'" && kind !== "comment" && kind !== "literal document";
}

function openingsIn(frame: Frame): readonly Opening[] {
  const { kind, opener, closer, list } = frame;
  if (list) return list.isInTest ? [...IN_WORDS, PARENTHESIS] : IN_LISTS;
  if (!expands(frame)) return [];
  if (kind === "document" || opener === '"' || opener === "`") return EXPANSIONS;
  return closer === "}" ? IN_WORDS : [...IN_WORDS, closer === "]" ? BRACKET : PARENTHESIS];
}

function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text[start - 1] === "\\") start--;
  return (at - start) % 2 === 1;
}
