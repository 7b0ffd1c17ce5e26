import { completionStatus, startCompletion } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import type { Plugin } from "@infill/core";
import { infillEditor, recheck } from "@infill/editor";
import { type Checkers, checkersOf } from "../editor/checkers.js";
import { Editor } from "../editor/editor.js";
import { underline } from "../editor/reported.js";
import { loadProvider } from "../providers.js";
import type { Place, Problem } from "../render/report.js";
import { providersOf } from "../setup.js";
import { BLANK, isSame, PANES, type Sketch } from "../sketch.js";
import { find, setUpSwitch } from "./dom.js";
import { Includes } from "./includes.js";

type Name = Place["pane"];

const WORDING: Record<Name, { label: string; hint: string }> = {
  template: { label: "Template", hint: "Hello {{ name | capitalize }}!" },
  data: { label: "Data", hint: 'JSON, such as { "name": "ada" }' },
  schema: {
    label: "Schema",
    hint: "A JSON Schema. The template is checked for all data that fits.",
  },
  includes: { label: "Include", hint: "A template. In a layout, {{ @content }} is the body." },
  grammar: { label: "Grammar", hint: '{ "pet": ["owl", "cat"] } lets a template call pet()' },
};
const NAMES = Object.keys(WORDING) as Name[];
const WITH_TEMPLATES = ["template", "includes", "grammar"] as const;

interface Listeners {
  onChange(change: Partial<Sketch>): void;
  /** For a change that only Back can undo. */
  onStep(change: Partial<Sketch>): void;
}

/** The template's editor, and the four that share the pane of inputs. */
export class Editors {
  readonly #editors: Record<Name, Editor>;
  readonly #includes: Includes;
  readonly #showInput = setUpSwitch("#inputs");
  #sketch = BLANK;
  #providers: readonly Plugin[] = [];
  #checkers: Checkers | undefined;
  #problems: readonly Problem[] = [];

  constructor({ onChange, onStep }: Listeners) {
    const create = (name: Name): Editor =>
      new Editor(find(name === "includes" ? "#include" : `#${name}`), {
        ...WORDING[name],
        extensions:
          name === "data" || name === "schema"
            ? []
            : infillEditor({ checker: () => this.#current()[name], label: WORDING[name].label }),
        onChange: (text) =>
          onChange(name === "includes" ? this.#includes.edited(text) : { [name]: text }),
      });
    const editors = NAMES.map((name) => [name, create(name)]);
    this.#editors = Object.fromEntries(editors);
    this.#includes = new Includes(this.#editors.includes, onStep, () =>
      this.#underline("includes"),
    );
  }

  get template(): EditorView {
    return this.#editors.template.view;
  }

  /** Gives the sketch back as the editors hold it. */
  load(sketch: Sketch): Sketch {
    this.follow(sketch);
    const texts = PANES.map((pane) => [pane, this.#editors[pane].load(sketch[pane])]);
    const includes = Object.entries(sketch.includes).map(([name, source]) => [
      name,
      source.replace(/\r\n?/g, "\n"),
    ]);
    this.#includes.load(Object.fromEntries(includes));
    for (const name of NAMES) this.#colour(name);
    this.#showInput(sketch.grammar ? "grammar" : sketch.schema ? "schema" : "data");
    return { ...sketch, ...Object.fromEntries(texts), includes: Object.fromEntries(includes) };
  }

  /** Keeps what the editors know up to date with the sketch. */
  follow(sketch: Sketch): void {
    const before = this.#sketch;
    this.#sketch = sketch;
    this.#problems = [];
    if (librariesOf(before) !== librariesOf(sketch)) void this.#loadProviders();
    if (!isSame(before, { ...sketch, template: before.template })) this.#renew();
  }

  underline(problems: readonly Problem[]): void {
    this.#problems = problems;
    for (const name of NAMES) this.#underline(name);
  }

  describe({ pane, name = "", from }: Place): string {
    const text = pane === "includes" ? this.#sketch.includes[name] : this.#sketch[pane];
    const line = text?.slice(0, from).split("\n").length;
    return `${WORDING[pane].label}${name && ` ${name}`}, line ${line}`;
  }

  reveal(place: Place): void {
    if (place.pane !== "template") this.#showInput(place.pane);
    if (place.name !== undefined) this.#includes.show(place.name);
    this.#editors[place.pane].select(place);
  }

  mend(problem: Problem): void {
    const { place, fix } = problem;
    // Since the last edit, its offsets may mean something else.
    if (!place || !fix || !this.#problems.includes(problem)) return;
    this.reveal(place);
    const selection = { anchor: fix.from + fix.insert.length };
    this.#editors[place.pane].view.dispatch({ changes: fix, selection });
  }

  #current(): Checkers {
    this.#checkers ??= checkersOf(this.#sketch, this.#providers);
    return this.#checkers;
  }

  #renew(): void {
    this.#checkers = undefined;
    // The change may come from an editor that is still in the middle of its update.
    queueMicrotask(() => {
      for (const name of WITH_TEMPLATES) {
        this.#colour(name);
        recheck(this.#editors[name].view);
      }
    });
  }

  async #loadProviders(): Promise<void> {
    const sketch = this.#sketch;
    const loading = providersOf(sketch).map((name) => loadProvider(name, sketch.locale));
    // The worker loads them too, and tells of a failure.
    const providers = await Promise.all(loading).catch(() => []);
    if (librariesOf(sketch) !== librariesOf(this.#sketch)) return;
    this.#providers = providers;
    this.#renew();
    if (!providers.length) return;
    for (const name of WITH_TEMPLATES) refreshCompletion(this.#editors[name].view);
  }

  #colour(name: Name): void {
    const { format, escape: escaping } = this.#sketch;
    const isText = name === "includes" || (name === "template" && format === "text");
    this.#editors[name].readAs(!isText ? "json" : escaping === "none" ? "text" : "html");
  }

  #underline(pane: Name): void {
    // There, @infill/editor shows the checker's problems by itself.
    const checksItself = pane === "template" && this.#sketch.format === "text";
    const own = this.#problems.filter(
      ({ place, isChecked }) =>
        place?.pane === pane &&
        (pane !== "includes" || place.name === this.#includes.shown) &&
        !(checksItself && isChecked),
    );
    underline(this.#editors[pane].view, own);
  }
}

function librariesOf(sketch: Sketch): string {
  return `${providersOf(sketch)} ${sketch.locale}`;
}

/** Offers completions again if the visitor is waiting for a library's, now that it has come. */
function refreshCompletion(view: EditorView): void {
  const { state, hasFocus } = view;
  const cursor = state.selection.main.head;
  const typed = state.sliceDoc(Math.max(cursor - 80, 0), cursor);
  const isWaiting = completionStatus(state) || /\b(faker|chance)\.[\w.]*$/.test(typed);
  if (hasFocus && isWaiting) startCompletion(view);
}
