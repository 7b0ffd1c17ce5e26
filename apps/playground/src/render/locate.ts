import type { InfillError, Key } from "@infill/core";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { type Json, placesIn, type Span } from "../json.js";
import type { Pane, Sketch } from "../sketch.js";
import type { Problem } from "./report.js";

/** The panes that hold JSON, once read. */
export type Documents = Readonly<Record<Pane, Json | undefined>>;

/** An error in a grammar names its place as `grammar: animal[2]`. */
export const GRAMMAR_NAME = "grammar";
const IN_GRAMMAR = new RegExp(`(?:^| > )${GRAMMAR_NAME}(?:: (.*?)(?:\\[(\\d+)\\])?)?$`);

/** Finds the stretch of an editor that an error is about. */
export function locate(error: InfillError, sketch: Sketch, documents: Documents): Problem {
  const message = error.reason + (error.suggestion ? `. Did you mean ${error.suggestion}?` : "");
  const within = (pane: Pane, path: readonly Key[], inKey?: boolean): Problem => {
    const { tree } = documents[pane] ?? {};
    const value = tree && findNodeAtLocation(tree, [...path]);
    const node = inKey ? value?.parent?.children?.[0] : value;
    // An entry of a grammar may be `{ text, weight }`.
    const text = node?.type === "object" && findNodeAtLocation(node, ["text"]);
    const found = (pane === "grammar" && error.start !== undefined && text) || node;
    return { message, place: found && { pane, ...spanIn(found, sketch[pane], error) } };
  };

  const [inGrammar, rule, index] = IN_GRAMMAR.exec(error.template ?? "") ?? [];
  if (inGrammar) return within("grammar", rule ? (index ? [rule, Number(index)] : [rule]) : []);
  if (error.path) return within("template", error.path, error.inKey);
  if (documents.template || error.start === undefined) return { message };
  return { message, place: { pane: "template", from: error.start, to: error.end ?? error.start } };
}

function spanIn(node: Node, text: string, { start, end }: InfillError): Span {
  if (node.type !== "string" || start === undefined || end === undefined) {
    return { from: node.offset, to: node.offset + node.length };
  }
  const placeOf = placesIn(text, node.offset);
  return { from: placeOf(start), to: placeOf(end) };
}
