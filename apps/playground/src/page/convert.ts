import type { Conversion, Dialect, Note } from "@infill/convert";
import { InfillError } from "@infill/core";
import { guessDialect, withConverted } from "../foreign.js";
import type { Sketch } from "../sketch.js";
import { create, find } from "./dom.js";

const TITLES = { handlebars: "Handlebars", liquid: "Liquid" };
const MAX_NOTES = 100;

/** The dialog that converts Handlebars and Liquid. Pasting either into the template offers it. */
export function setUpConverting(current: () => Sketch, onDone: (sketch: Sketch) => void): void {
  const dialog = find<HTMLDialogElement>("#converter");
  const old = find<HTMLTextAreaElement>("#old-source");
  const converted = find<HTMLTextAreaElement>("#new-source");
  const name = find<HTMLInputElement>("#partial-name");
  const use = find<HTMLButtonElement>("#use-converted");
  const chosen = (): Dialect => find<HTMLInputElement>("#dialects :checked").value as Dialect;

  async function update(): Promise<void> {
    const [source, from] = [old.value, chosen()];
    use.disabled = true;
    const result = source ? await tryToConvert(source, from) : "";
    if (source !== old.value || from !== chosen()) return;
    const { source: text = "", notes = [] } = typeof result === "string" ? {} : result;
    converted.value = text;
    use.disabled = typeof result === "string";
    find("#verdict").textContent = typeof result === "string" ? result : verdictOf(result, from);
    find("#notes").replaceChildren(...notes.slice(0, MAX_NOTES).map((note) => listNote(note, old)));
  }

  function guessAndUpdate(): void {
    const dialect = guessDialect(old.value);
    if (dialect) find<HTMLInputElement>(`#dialects [value="${dialect}"]`).checked = true;
    void update();
  }

  function open(): void {
    const { template } = current();
    old.value = guessDialect(template) ? template : "";
    name.value = "";
    guessAndUpdate();
    dialog.showModal();
    old.focus();
  }

  find("#convert").addEventListener("click", open);
  old.addEventListener("input", guessAndUpdate);
  find("#dialects").addEventListener("change", update);
  find("#cancel-converting").addEventListener("click", () => dialog.close());
  use.addEventListener("click", () => {
    dialog.close();
    onDone(withConverted(current(), converted.value, chosen(), name.value.trim()));
  });
  // The editor has taken the text by the time that the event arrives here.
  find("#template").addEventListener("paste", ({ clipboardData }) => {
    const dialect = guessDialect(clipboardData?.getData("text/plain") ?? "");
    if (!dialect) return;
    const button = create("button", { onclick: open }, "Convert it");
    find("#offer").replaceChildren(`This looks like ${TITLES[dialect]}. `, button);
  });
}

/** The conversion, or why there is none. The parsers of both languages load on first use. */
async function tryToConvert(source: string, from: Dialect): Promise<Conversion | string> {
  const converter = await import("../converter.js").catch(() => undefined);
  if (!converter) return "The converter could not be loaded. Check the connection, and reload.";
  try {
    return converter.convert(source, { from });
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    return (error.line ? `Line ${error.line}: ` : "") + error.reason;
  }
}

/** A text area shows no line numbers, so a note selects its line. */
function listNote({ line, message }: Note, source: HTMLTextAreaElement): HTMLElement {
  function onclick(): void {
    const lines = source.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    const start = end - (lines[line - 1]?.length ?? 0);
    // Focus scrolls to a cursor, but not to a selection.
    source.setSelectionRange(start, start);
    source.focus();
    source.setSelectionRange(start, end);
  }
  return create(
    "li",
    {},
    create("button", { className: "note", onclick }, `Line ${line}: ${message}`),
  );
}

function verdictOf({ notes: { length } }: Conversion, from: Dialect): string {
  if (!length) return `No notes: it renders as it did in ${TITLES[from]}.`;
  return length === 1 ? "1 place needs a look:" : `${length} places need a look:`;
}
