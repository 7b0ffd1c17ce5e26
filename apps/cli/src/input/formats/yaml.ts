import { type Document, isCollection, type Scalar, visit } from "yaml";
import { badData, inData, locate, Problem, type Source } from "../../system/problem.js";
import { Doubt, type Parsed } from "./doubt.js";
import { exactNumber } from "./numbers.js";
import { parseYaml } from "./yaml-tree.js";

/** Far more than a real file has, and far less than would take long. */
const MAX_ALIAS_COUNT = 10_000;

/** Spaces that are letters to YAML. Text that was copied from a page has them. */
const FALSE_SPACES = /[\u00a0\u2000-\u200a\u202f\u3000]/;

export function readYaml(source: Source): Parsed {
  try {
    return read(source);
  } catch (error) {
    // The parser notices such a space only some lines on, and does not name it.
    const line = error instanceof Problem ? (error.details.line ?? 0) : 0;
    const near = source.text.split(/\r\n?|\n/, line + 1).findIndex((it) => hasFalseSpace(it));
    throw line && near >= 0 && near >= line - 2 ? falseSpace(source, near + 1) : error;
  }
}

function read(source: Source): Parsed {
  const fault = (reason: string, offset: number): Error => inData(source, offset, reason);
  const [document, second] = parseYaml(source.text, fault).filter(
    ({ contents }) => contents && contents.range[1] > contents.range[0],
  );
  if (second)
    throw fault("Data must be one YAML document, but a second starts here", second.range[0]);
  if (!document) return { data: {} };
  const doubtful = new Map<Scalar, Doubt>();
  visit(document, {
    Pair(_key, { key }) {
      if (!isCollection(key)) return;
      const reason = 'A key must be text. If this is a value that starts with "{{", add quotes';
      throw fault(reason, key.range?.[0] ?? 0);
    },
    Scalar(key, node) {
      const { value, source: written = "", range } = node;
      const lineOf = (): number => locate(source.text, range?.[0] ?? 0).line;
      if (node.type === "PLAIN" && hasFalseSpace(written)) {
        const { line, excerpt } = locate(source.text, range?.[0] ?? 0);
        if (hasFalseSpace(excerpt)) throw falseSpace(source, line);
      }
      if (typeof value === "number" || typeof value === "bigint") {
        node.value = key === "key" ? written : numberOf(node);
      }
      // Under `%YAML 1.1` a day or a local time would become a moment in UTC.
      if (value instanceof Date && !/:.*(?:Z|[+-][\d:]+)$/.test(written)) node.value = written;
      const kind = key === "key" ? undefined : doubtOf(node);
      if (kind) doubtful.set(node, new Doubt(kind, () => `${source.name}:${lineOf()}`));
    },
  });
  const data = valueIn(document, source);
  for (const [node, doubt] of doubtful) node.value = doubt;
  return { data, doubts: doubtful.size ? valueIn(document, source) : undefined };
}

/** Whether there is one in the indentation, or after the dash or the key's colon. */
function hasFalseSpace(line: string): boolean {
  const at = line.search(FALSE_SPACES);
  return at >= 0 && /^ *(?:-|[\p{L}\p{N}_.-]+:)?$/u.test(line.slice(0, at));
}

function falseSpace({ name }: Source, line: number): Problem {
  const reason =
    "The line has a no-break space or another special one, where YAML needs a plain space";
  return badData(reason, name, line);
}

function doubtOf({ type, tag, value, source = "" }: Scalar): Doubt["kind"] | undefined {
  if (type !== "PLAIN" || tag) return undefined;
  if (typeof value === "string") return /^(?:no|off)$/i.test(value) ? "no" : undefined;
  const isTyped = ["number", "bigint", "boolean"].includes(typeof value);
  const written = typeof value === "boolean" ? source.toLowerCase() : source;
  return isTyped && `${value}` !== written ? "respelt" : undefined;
}

function valueIn(document: Document, source: Source): unknown {
  try {
    return document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
  } catch (error) {
    const isBomb = error instanceof ReferenceError || error instanceof RangeError;
    const reason = isBomb
      ? "The aliases multiply too far, or are circular"
      : (error as Error).message;
    throw badData(reason, source.name);
  }
}

/** Digits after a zero or a plus are a code or a telephone number, and stay text. */
function numberOf({ source = "", value, tag }: Scalar): unknown {
  if (!tag && /^(?:-?0|\+)\d/.test(source)) return source;
  return /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(source)
    ? exactNumber(source)
    : exactNumber(`${value}`);
}
