import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  Lexer,
  Parser,
  visit,
  type YAMLMap,
} from "yaml";
import { MAX_NESTING, NO_ANCHOR, TOO_DEEP } from "./tree.js";

type Fault = (reason: string, offset: number) => Error;

/** The documents of a YAML file that is free of errors, repeated keys and unknown aliases. */
export function parseYaml(text: string, fault: Fault): Document.Parsed[] {
  // The library's own search for repeated keys takes quadratic time.
  const options = {
    intAsBigInt: true,
    merge: true,
    uniqueKeys: false,
    logLevel: "silent",
  } as const;
  const composer = new Composer(options);
  const { tokens, cut } = tokensOf(text);
  const documents = [...composer.compose(tokens)];
  const errors = documents.length
    ? documents.flatMap((it) => it.errors)
    : composer.streamInfo().errors;
  // A slip such as `a: b: c` nests all that follows it, and is the better thing to hear of.
  const first = errors.find(({ pos }) => pos[0] < (cut ?? Infinity));
  if (first) throw fault(withoutContent(first.message), first.pos[0]);
  if (cut !== undefined) throw fault(TOO_DEEP, cut);
  for (const document of documents) checkNames(document, fault);
  return documents;
}

/** The syntax tree of the text, or of its start up to a `cut` where it nests too deep. */
function tokensOf(text: string): { tokens: CST.Token[]; cut: number | undefined } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let cut: number | undefined;
  // The library does not take a lone carriage return for a line break, as YAML does.
  for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, "\n"))) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length <= MAX_NESTING) continue;
    cut = parser.offset - lexeme.length;
    break;
  }
  return { tokens: [...tokens, ...parser.end()], cut };
}

/** A few of the library's messages end in text from the file, which may be a secret. */
function withoutContent(message: string): string {
  return `Not valid YAML: ${message.replace(/: .*/s, "")}`;
}

function checkNames(document: Document.Parsed, fault: Fault): void {
  const anchors = new Set<string>();
  visit(document, (_key, node) => {
    if (isAlias(node) && !anchors.has(node.source)) {
      throw fault(NO_ANCHOR, node.range?.[0] ?? 0);
    }
    if (isNode(node) && !isAlias(node) && node.anchor) anchors.add(node.anchor);
    if (isMap(node)) checkKeys(node, fault);
  });
}

function checkKeys({ items }: YAMLMap, fault: Fault): void {
  const seen = new Set<string | undefined>();
  for (const { key } of items) {
    // Keys with tokens are masked, and look alike until they are filled.
    if (!isScalar(key) || /^<<$|\p{Co}/u.test(key.source ?? "")) continue;
    if (seen.has(key.source)) throw fault("This key is repeated", key.range?.[0] ?? 0);
    seen.add(key.source);
  }
}
