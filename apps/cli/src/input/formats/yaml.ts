import { isCollection, type Scalar, visit } from "yaml";
import { badData, inData, type Source } from "../../system/problem.js";
import { exactNumber } from "./numbers.js";
import { parseYaml } from "./yaml-tree.js";

/** Far more than a real file has, and far less than would take long. */
const MAX_ALIAS_COUNT = 10_000;

export function readYaml(source: Source): unknown {
  const fault = (reason: string, offset: number): Error => inData(source, offset, reason);
  const [document, second] = parseYaml(source.text, fault).filter(
    ({ contents }) => contents && contents.range[1] > contents.range[0],
  );
  if (second)
    throw fault("Data must be one YAML document, but a second starts here", second.range[0]);
  if (!document) return {};
  visit(document, {
    Pair(_key, { key }) {
      if (!isCollection(key)) return;
      const reason = 'A key must be text. If this is a value that starts with "{{", add quotes';
      throw fault(reason, key.range?.[0] ?? 0);
    },
    Scalar(key, node) {
      if (typeof node.value !== "number" && typeof node.value !== "bigint") return;
      node.value = key === "key" ? node.source : numberOf(node);
    },
  });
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
