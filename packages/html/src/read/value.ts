// Where a browser stands as a value starts, and after it. An escaped value never leaves its place.
import { isSpecialTag } from "./names.js";
import { betweenAttributes, flushReference, startValue } from "./page.js";
import { passValueInScript, settleSlash } from "./script.js";
import { ANOTHER_VALUE, copyOf, type Inner, type Sequel, type State } from "./state.js";
import { passValueInStyle } from "./style.js";
import { passValueInUrl } from "./url.js";

/** The states after a value: two, if an empty one would let the text on its two sides join. */
export function afterValue(from: State, value: Sequel): State[] {
  if (from.at === "text" && from.commentEnd === undefined) return [from];
  const state = copyOf(from);
  pass(state, value);
  return awaitsMore(from) ? [state, from] : [state];
}

/** Settles what a value that is not empty settles, and gives whether it cut something short. */
export function enterValue(state: State): boolean {
  if (state.at === "before-value") {
    startValue(state);
    state.mayBeEmpty = true;
  }
  const cutsShort = state.pending !== "";
  if (state.at === "value") flushReference(state);
  if (state.inner?.language === "script") settleSlash(state.inner);
  return cutsShort;
}

/** Whether the tag's name is settled, so that a value right after it can only add attributes. */
export function isNamed({ tag, nameValue }: State): boolean {
  return !nameValue && (isSpecialTag(tag) || tag === "img");
}

function awaitsMore(inner: Inner | undefined): boolean {
  if (inner?.language === "script") {
    return inner.mode !== "code" && (inner.last === "$" || inner.last === "*");
  }
  if (inner?.language === "style") return inner.last === "/" || inner.last === "*";
  if (inner?.language !== "page") return false;
  const isInUrl = inner.inner?.language === "url" && inner.inner.part !== "scheme";
  const isCode = inner.inner?.language === "script" && inner.inner.mode === "code";
  const isPending = inner.pending !== "" && inner.at !== "tag" && !isInUrl && !isCode;
  return isPending || !!inner.commentEnd || awaitsMore(inner.inner);
}

function pass(state: State, value: Sequel): void {
  state.previous?.next.add(ANOTHER_VALUE);
  state.previous = undefined;
  enterValue(state);
  state.pending = "";
  if (state.commentEnd) state.commentEnd = "";
  switch (state.at) {
    case "open":
    case "tag-name":
      if (isNamed(state)) passAttributeName(state, value);
      else if (!state.nameValue)
        Object.assign(state, { at: "tag-name", tag: "", nameValue: value });
      else {
        state.nameValue.rests.add(state.tag);
        state.tag = "";
        passAttributeName(state, value);
      }
      break;
    case "tag":
    case "attribute-name":
    case "after-name":
      passAttributeName(state, value);
      break;
    case "value":
    case "raw":
      passInner(state, value);
  }
  if (state.commentEnd !== undefined) state.previous = value;
}

function passAttributeName(state: State, value: Sequel): void {
  betweenAttributes(state);
  Object.assign(state, { at: "attribute-name", nameValue: value });
}

function passInner(state: State, value: Sequel): void {
  const { inner } = state;
  if (state.isReadingRole) Object.assign(state, { role: "?", isReadingRole: false });
  // A nested page notes for itself what follows.
  if ((inner && inner.language !== "page") || state.mayBeEmpty) state.previous = value;
  if (inner?.language === "page") pass(inner, value);
  else if (inner?.language === "script") passValueInScript(inner);
  else if (inner?.language === "style") passValueInStyle(inner, value);
  else if (inner) {
    passValueInUrl(inner, value);
    if (inner.form !== "refresh") return;
    if (state.content) value.earlier.add(state.content);
    state.content = value;
  }
}
