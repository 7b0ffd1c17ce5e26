import type { Problem as Finding } from "@infill/check";
import type { ErrorDetails, InfillError, Key } from "@infill/core";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { GRAMMAR_NAME } from "../engine.js";
import { type Json, placesIn, type Span } from "../json.js";
import type { Pane, Sketch } from "../sketch.js";
import type { Place, Problem } from "./report.js";

/** The panes that hold JSON, once read. */
export type Documents = Readonly<Record<Pane, Json | undefined>>;

const IN_GRAMMAR = new RegExp(`(?:^| > )${GRAMMAR_NAME}(?:: (.*?)(?:\\[(\\d+)\\])?)?$`);

export function fromError(error: InfillError, sketch: Sketch, documents: Documents): Problem {
  const message = error.reason + (error.suggestion ? `. Did you mean ${error.suggestion}?` : "");
  return { message, place: locate(error, sketch, documents) };
}

export function fromFinding(finding: Finding, sketch: Sketch, documents: Documents): Problem {
  const { message, severity, fix } = finding;
  const place = locate(finding, sketch, documents);
  const span = fix && locate({ ...finding, ...fix }, sketch, documents);
  const isInJson = place && place.pane !== "includes" && documents[place.pane];
  const insert = (isInJson ? JSON.stringify(fix?.text)?.slice(1, -1) : fix?.text) ?? "";
  return {
    message,
    place,
    isChecked: true,
    isWarning: severity === "warning",
    fix: span && { from: span.from, to: span.to, insert },
  };
}

/** Finds the stretch of an editor that a problem is about. */
function locate(origin: ErrorDetails, sketch: Sketch, documents: Documents): Place | undefined {
  const { template: name, start, end = start } = origin;
  const span = start === undefined || end === undefined ? undefined : { from: start, to: end };
  const within = (pane: Pane, path: readonly Key[], inKey?: boolean): Place | undefined => {
    const { tree } = documents[pane] ?? {};
    const value = tree && findNodeAtLocation(tree, [...path]);
    const node = inKey ? value?.parent?.children?.[0] : value;
    // An entry of a grammar may be `{ text, weight }`.
    const text = node?.type === "object" && findNodeAtLocation(node, ["text"]);
    const found = (pane === "grammar" && span && text) || node;
    return found && { pane, ...spanIn(found, sketch[pane], span) };
  };

  if (name !== undefined && Object.hasOwn(sketch.includes, name)) {
    return span && { pane: "includes", name, ...span };
  }
  const [inGrammar, rule, index] = IN_GRAMMAR.exec(name ?? "") ?? [];
  if (inGrammar) return within("grammar", rule ? (index ? [rule, Number(index)] : [rule]) : []);
  if (origin.path) return within("template", origin.path, origin.inKey);
  return documents.template ? undefined : span && { pane: "template", ...span };
}

function spanIn(node: Node, text: string, span: Span | undefined): Span {
  if (node.type !== "string" || !span) return { from: node.offset, to: node.offset + node.length };
  const placeOf = placesIn(text, node.offset);
  return { from: placeOf(span.from), to: placeOf(span.to) };
}
