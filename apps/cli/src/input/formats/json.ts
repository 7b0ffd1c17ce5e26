import { inData, type Source } from "../../system/problem.js";
import { parseJson } from "./json-tree.js";
import { exactNumber } from "./numbers.js";
import type { Node } from "./tree.js";

/** Text in which `JSON.parse` could round a number. */
const LONG_NUMBER = /\d[\d.]{15}|\d[eE]\+?\d{3}/;

export function readJson(source: Source, isJson5 = false): unknown {
  if (!LONG_NUMBER.test(source.text)) {
    try {
      return JSON.parse(source.text);
    } catch {
      // It has comments or a fault, and the slower parser tells which.
    }
  }
  const fault = (reason: string, offset: number): Error => inData(source, offset, reason);
  return toValue(parseJson(source.text, { isJson5, fault }));
}

function toValue(node: Node): unknown {
  if (node.kind === "scalar") {
    if (node.style !== "plain") return node.text;
    return /^[tfn]/.test(node.text) ? JSON.parse(node.text) : exactNumber(node.text);
  }
  if (node.kind === "list") return node.members.map(({ value }) => toValue(value));
  return Object.fromEntries(node.members.map(({ key, value }) => [key?.text, toValue(value)]));
}
