import type { Engine } from "@infill/core";
import { attempt } from "../attempt.js";
import { engineOf } from "../engine.js";
import { type Entry, referenceOf, search } from "../reference.js";
import { BLANK } from "../sketch.js";
import { create, find, setUpSwitch } from "./dom.js";

/** Lists what is built in, whatever the sketch's own settings are. */
export function setUpReference(): void {
  const field = find<HTMLInputElement>("#search");
  let rows: Map<Entry, HTMLElement> | undefined;

  function show(): void {
    rows ??= rowsOf();
    const found = search([...rows.keys()], field.value);
    find("#entries").replaceChildren(...found.flatMap((entry) => rows?.get(entry) ?? []));
    find("#entries").scrollTop = 0;
    find("#found").textContent = found.length ? `${found.length} found` : "Nothing found";
  }

  setUpSwitch("#aids");
  find("#aids").addEventListener("change", show);
  field.addEventListener("input", show);
}

function rowsOf(): Map<Entry, HTMLElement> {
  const plain = engineOf(BLANK, []);
  const withHtml = engineOf({ ...BLANK, escape: "html" }, []);
  return new Map(
    referenceOf(withHtml).map((it) => [it, rowOf(it, it.plugin === "html" ? withHtml : plain)]),
  );
}

function rowOf({ usage, summary, example }: Entry, engine: Engine): HTMLElement {
  const row = create("li", {}, create("code", { className: "usage" }, usage), " ", summary);
  if (!example) return row;
  // An example of a block needs data, and is shown without its output.
  const output = attempt(() => engine.render(example, {}, { seed: 1 }));
  const shown = example.includes("{{#") || !output ? example : `${example} → ${output}`;
  row.append(create("code", { className: "example" }, shown));
  return row;
}
