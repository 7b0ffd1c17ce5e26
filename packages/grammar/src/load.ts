import { checkOptions, InfillError } from "@infill/core";
import {
  isCollection,
  isPair,
  isScalar,
  LineCounter,
  parseDocument,
  type Scalar,
  visit,
} from "yaml";
import { type Rules, readRules } from "./format.js";

/** Options of `loadGrammar`. */
export interface LoadOptions {
  /** Names the grammar in errors, as a file name would. */
  readonly name?: string | undefined;
}

const QUOTE_IT = "put the text in quotes";

/** Reads JSON or YAML into rules for `grammar` or `tracery`. Words such as `007` stay as written. */
export function loadGrammar(text: string, options: LoadOptions = {}): Rules {
  checkOptions(options, ["name"]);
  const template = options.name;
  if (typeof text !== "string") {
    throw new InfillError("config", "A grammar must be text: decode its file first", { template });
  }
  if (text.includes("\0") || text.includes("\uFFFD")) {
    const reason = "The text was decoded wrongly: its file may be in UTF-16 or a legacy code page";
    throw new InfillError("config", reason, { template });
  }
  let rules: unknown;
  try {
    rules = parse(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"), template);
  } catch (cause) {
    if (cause instanceof InfillError) throw cause;
    // An alias that is unknown or multiplies, or nesting beyond the stack.
    throw new InfillError("syntax", (cause as Error).message, { template, cause });
  }
  readRules(rules, template);
  return rules as Rules;
}

function parse(text: string, template: string | undefined): unknown {
  const lineCounter = new LineCounter();
  const refuse = (reason: string, offset = 0): never => {
    const { line, col: column } = lineCounter.linePos(offset);
    throw new InfillError("syntax", reason, { template, line, column });
  };
  // JSON is YAML too. The failsafe schema reads every scalar as text.
  const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false });
  visit(document, {
    Pair(_key, { key }) {
      if (isCollection(key)) refuse(`YAML reads "{{" as a map: ${QUOTE_IT}`, key.range?.[0]);
    },
  });
  for (const { message, pos } of document.errors) refuse(message, pos[0]);
  visit(document, {
    Scalar(key, node, path) {
      if (key === "key" || node.type !== "PLAIN" || node === document.contents) return;
      const loss = lossIn(node);
      if (loss) refuse(`${loss}: ${QUOTE_IT}`, node.range?.[0]);
      const pair = path.at(-1);
      // Document, grammar, rule, list, entry, field.
      const isField = path.length === 6 && isPair(pair) && isScalar(pair.key);
      if (isField && (pair.key as Scalar).value === "weight") node.value = Number(node.value);
    },
  });
  return document.toJS();
}

/** Why unquoted text may not be what its author sees. */
function lossIn({ value, comment = "" }: Scalar): string | undefined {
  if (/^[^\s#]+#/.test(comment ?? "")) return 'YAML reads " #" as the start of a comment';
  return !value || value === "null" || value === "~" ? "The entry is empty or null" : undefined;
}
