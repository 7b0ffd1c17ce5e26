import { Editor } from "../editor/editor.js";
import { readJson } from "../json.js";
import type { Names, Problem } from "../render/report.js";
import { PANES, type Pane, type Sketch } from "../sketch.js";
import { find } from "./dom.js";

type Place = NonNullable<Problem["place"]>;

const WORDING: Record<Pane, { label: string; hint: string }> = {
  template: { label: "Template", hint: "Hello {{ name | capitalize }}!" },
  data: { label: "Data", hint: 'JSON, such as { "name": "ada" }' },
  grammar: { label: "Grammar", hint: '{ "pet": ["owl", "cat"] } lets a template call pet()' },
};

/** The three editors, of which data and grammar share one pane. */
export class Editors {
  readonly #editors: Record<Pane, Editor>;
  #names: Names = { filters: [], transformers: [] };

  constructor(current: () => Sketch, onChange: (change: Partial<Sketch>) => void) {
    const create = (pane: Pane): Editor =>
      new Editor(find(`#${pane}`), {
        ...WORDING[pane],
        vocabulary: () => ({ ...this.#names, data: readJson(current().data).value }),
        onChange: (text) => onChange({ [pane]: text }),
      });
    this.#editors = {
      template: create("template"),
      data: create("data"),
      grammar: create("grammar"),
    };
    find("#inputs").addEventListener("change", ({ target }) => {
      showInput((target as HTMLInputElement).value);
    });
  }

  /** Gives the sketch back as the editors hold it. */
  load(sketch: Sketch): Sketch {
    const texts = PANES.map((pane) => [pane, this.#editors[pane].load(sketch[pane])]);
    this.configure(sketch);
    showInput(sketch.grammar ? "grammar" : "data");
    return { ...sketch, ...Object.fromEntries(texts) };
  }

  configure({ open, close, format }: Sketch): void {
    this.#editors.template.readAs({ open, close, isJson: format === "json" });
    this.#editors.data.readAs(undefined);
    this.#editors.grammar.readAs({ open, close, isJson: true });
  }

  learn(names: Names): void {
    const hasGrown = names.transformers.length > this.#names.transformers.length;
    this.#names = names;
    if (hasGrown) for (const pane of PANES) this.#editors[pane].refreshCompletion();
  }

  underline(problems: readonly Problem[]): void {
    for (const pane of PANES) {
      this.#editors[pane].underline(
        problems.flatMap(({ message, place }) =>
          place?.pane === pane ? { message, from: place.from, to: place.to } : [],
        ),
      );
    }
  }

  describe({ pane, from }: Place): string {
    return `${WORDING[pane].label}, line ${this.#editors[pane].lineOf(from)}`;
  }

  reveal(place: Place): void {
    if (place.pane !== "template") showInput(place.pane);
    this.#editors[place.pane].select(place);
  }
}

function showInput(shown: string): void {
  for (const pane of ["data", "grammar"]) find(`#${pane}`).hidden = pane !== shown;
  find<HTMLInputElement>(`#inputs [value="${shown}"]`).checked = true;
}
