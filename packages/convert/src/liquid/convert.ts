import type { Conversion, ConvertOptions } from "../model.js";
import { Notes } from "../notes.js";
import { dropTagLines } from "../write/lines.js";
import { write } from "../write/write.js";
import { parse } from "./parse.js";
import { State } from "./state.js";
import { convertBody } from "./statements.js";
import { Survey } from "./survey.js";

/** Real templates settle in two or three. */
const PATIENT_PASSES = 6;

export function fromLiquid(source: string, options: ConvertOptions): Conversion {
  const templates = parse(source, new Notes(source));
  const survey = new Survey();
  let counters: string[] = [];
  // How a name is read depends on how it is used further down, so each pass learns for the next.
  for (let pass = 1; ; pass++) {
    if (pass > PATIENT_PASSES) survey.forgetFacts();
    const known = survey.size + counters.length;
    const state = new State(new Notes(source), survey, options, convertBody);
    const { draft, notes } = state;
    if (counters.length) {
      draft.open(counters.map((name) => `#set ${name} = 0`));
      draft.text("", source.includes("\r\n") ? "\r\n" : "\n");
    }
    state.body(templates);
    counters = [...state.counters];
    if (survey.size + counters.length > known && pass < PATIENT_PASSES + 2) continue;
    if (options.tidy && dropTagLines(draft))
      notes.add("A line that holds only a tag no longer leaves an empty line", 0);
    return { source: write(draft), notes: notes.list() };
  }
}
