import { type Extension, Prec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Follows the page's `color-scheme`, unless the host sets the custom property. */
const colour = (name: string, light: string, dark: string): string =>
  `var(--infill-${name}, light-dark(${light}, ${dark}))`;

const text = colour("text", "#1f2328", "#e8e6e1");
const faint = colour("faint", "#59606a", "#b0aca3");
const surface = colour("surface", "#ffffff", "#26262a");
const border = colour("border", "#c9ccd1", "#55555c");
const marker = colour("marker", "#f5c54233", "#f5c5421c");
const keyword = colour("keyword", "#9a3412", "#f5ab85");
const call = colour("call", "#1a5296", "#9cc5f7");
const literal = colour("literal", "#22602c", "#a3d4a4");
const error = colour("error", "#c01c28", "#ff9494");
const warning = colour("warning", "#8a5a00", "#f0c05a");

const underline = (style: string) => ({
  padding: "0",
  backgroundImage: "none",
  textDecoration: `underline ${style}`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "0.25em",
});

const styles = EditorView.theme({
  // CodeMirror's defaults for these assume a white page.
  ".cm-content": { caretColor: "currentColor" },
  ".cm-cursor, .cm-dropCursor": { borderLeftColor: "currentColor" },
  ".cm-gutters": { backgroundColor: "transparent", color: faint, borderColor: border },
  ".cm-activeLine, .cm-activeLineGutter": { backgroundColor: "#8881" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground":
    { background: colour("selection", "#3f7fd638", "#6ea8f73d") },
  ".cm-placeholder": { color: faint },
  "&.cm-focused": { outline: `2px solid ${call}` },

  ".cm-infill-tag": { color: text, backgroundColor: marker, borderRadius: "3px" },
  ".cm-infill-delimiter, .cm-infill-keyword, .cm-infill-operator": { color: keyword },
  ".cm-infill-filter, .cm-infill-transformer, .cm-infill-template": { color: call },
  ".cm-infill-string, .cm-infill-number, .cm-infill-literal": { color: literal },
  ".cm-infill-comment": { color: faint, fontStyle: "italic" },

  // The two differ in shape as well as in colour.
  ".cm-lintRange-error": underline(`wavy ${error} 1px`),
  ".cm-lintRange-warning": underline(`dotted ${warning} 2px`),

  ".cm-tooltip": {
    maxWidth: "min(30rem, calc(100vw - 1rem))",
    border: `1px solid ${border}`,
    borderRadius: "6px",
    backgroundColor: surface,
    color: text,
    boxShadow: "0 4px 16px #0003",
    font: "0.875rem / 1.4 system-ui, sans-serif",
    overflowWrap: "anywhere",
  },
  ".cm-tooltip-section:not(:first-child)": { borderTopColor: border },
  ".cm-diagnostic": { padding: "0.5em 0.75em", borderRadius: "5px" },
  ".cm-diagnostic-error": { borderLeft: `3px solid ${error}` },
  ".cm-diagnostic-warning": { borderLeft: `3px solid ${warning}` },
  ".cm-diagnosticAction": {
    display: "block",
    minHeight: "2em",
    margin: "0.4em 0 0",
    padding: "0.2em 0.7em",
    border: `1px solid ${call}`,
    borderRadius: "4px",
    backgroundColor: "transparent",
    color: call,
    textAlign: "start",
  },

  ".cm-infill-card": { display: "grid", gap: "0.3em", padding: "0.5em 0.75em" },
  ".cm-infill-title": { fontWeight: "bold" },
  ".cm-infill-type, .cm-infill-example": { color: faint },

  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    minWidth: "min(15rem, 80vw)",
    maxWidth: "100%",
    maxHeight: "14em",
    borderRadius: "5px",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.4em 0.75em" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: marker,
    boxShadow: `inset 3px 0 ${keyword}`,
    color: "inherit",
  },
  ".cm-completionMatchedText": { color: keyword, fontWeight: "bold", textDecoration: "none" },
  ".cm-completionDetail": { marginLeft: "1ch", color: faint, fontStyle: "normal" },
  ".cm-tooltip.cm-completionInfo": { padding: "0", whiteSpace: "normal" },
  // With no room beside the list, CodeMirror would lay the card over it or over the cursor's line.
  ".cm-tooltip.cm-completionInfo[class*=-narrow]": {
    inset: "calc(100% + 3px) -1px auto !important",
    width: "auto",
    maxWidth: "none !important",
  },
  ".cm-tooltip-above > .cm-tooltip.cm-completionInfo[class*=-narrow]": {
    inset: "auto -1px calc(100% + 3px) !important",
  },
  "@media (forced-colors: active)": {
    ".cm-tooltip-autocomplete ul li[aria-selected]": {
      outline: "2px solid",
      outlineOffset: "-2px",
    },
  },
});

/** Below a host's own themes, and above CodeMirror's defaults. */
export const theme: Extension = [
  Prec.low(styles),
  EditorView.editorAttributes.compute([EditorView.darkTheme], (state) =>
    state.facet(EditorView.darkTheme) ? { style: "color-scheme: dark" } : { style: "" },
  ),
];
