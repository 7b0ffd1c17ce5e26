// What is written when a completion is picked.
import type { EditorState, TransactionSpec } from "@codemirror/state";
import type { Entry } from "@infill/check";
import { addCloser, repeatedAt } from "./closers.js";
import { checkerOf, sourceOptionsOf } from "./options.js";
import { type Tag, tagAt } from "./tags.js";

interface Picked {
  readonly spec: TransactionSpec;
  /** Whether something must follow, so that the list opens again. */
  readonly goesOn: boolean;
}

export function pick(state: EditorState, entry: Entry, from: number, cursor: number): Picked {
  const tag = tagAt(state, cursor);
  // Picked in the middle of a word, it replaces the rest too.
  const word = tag?.parts.find(({ start, end }) => start < cursor && cursor < end);
  const to = word && word.kind !== "delimiter" && word.kind !== "string" ? word.end : cursor;
  const last = tag?.isClosed && tag.pair && to + tag.pair[1].length === tag.end ? tag : undefined;
  if (entry.kind === "block" && last) return pickBlock(state, entry, from, to, last);

  const { label, kind, signature = "" } = entry;
  const next = state.sliceDoc(to, to + 1);
  const needsArguments = /\((?!\.\.\.)[^?,)]+[,)]/.test(signature);
  const isCalled = (kind === "transformer" || needsArguments) && next !== "(";
  const suffix = kind === "option" && next !== ":" ? ": " : kind === "operator" ? " " : "";
  const text = isCalled ? `${label}()` : label + suffix;
  const staysInside = isCalled && !signature.endsWith("()");
  // `{{ name}}` gets the space that it has on the other side.
  const inside = last ? last.start + (last.pair?.[0].length ?? 0) : 0;
  const padding = last && state.sliceDoc(inside, inside + 1) === " " ? " " : "";
  return {
    spec: {
      changes: { from, to, insert: text + padding },
      selection: { anchor: from + text.length - Number(staysInside) },
    },
    goesOn: staysInside || !!suffix,
  };
}

/** A block's name, with nothing after it in its tag. */
function pickBlock(
  state: EditorState,
  { label }: Entry,
  from: number,
  to: number,
  tag: Tag,
): Picked {
  const checker = checkerOf(state);
  const close = state.sliceDoc(to, tag.end);
  const before = state.doc.sliceString(0, from) + label;
  const isCloser = state.sliceDoc(from - 1, from) === "/";
  const goesOn = !isCloser && !!checker?.engine.vocabulary.blocks.get(label)?.value.takes;
  // With a stand-in for its value, the opener can be read, and the checker says what closes it.
  const opened = before + (goesOn ? " a" : "") + close;
  const source = opened + state.doc.sliceString(tag.end);
  const closer = checker?.close(source, opened.length, sourceOptionsOf(state)) ?? "";
  const text = label + (goesOn ? " " : "");
  const end = from + text.length + close.length;
  const anchor = goesOn ? from + text.length : end;
  const repeated = isCloser ? repeatedAt(state, tag.end, opened) : undefined;
  return {
    spec: {
      changes: [
        { from, to, insert: text },
        { from: tag.end, to: repeated?.to ?? tag.end, insert: closer },
      ],
      selection: { anchor },
      effects: closer
        ? addCloser.of({ kind: "tag", after: anchor, from: end, to: end + closer.length })
        : [],
    },
    goesOn,
  };
}
