import { type ChangeSet, Prec, type Range } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { isReconfigured } from "./options.js";
import { type Tag, tagsOf } from "./tags.js";

/** A longer text is read again only when typing pauses. Until then its colours move with it. */
const MAX_READ_AT_ONCE = 10_000;
const PAUSE = 80;
/** Words typed outside a tag hardly ever change a colour, so they can wait for longer. */
const PAUSE_IN_PROSE = 300;

const tagMark = Decoration.mark({ class: "cm-infill-tag", attributes: { spellcheck: "false" } });

class Highlighter {
  tagMarks = Decoration.none;
  partMarks = Decoration.none;
  /** Absent while the text has changed since it was read. */
  #tags: readonly Tag[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDue = false;

  constructor(readonly view: EditorView) {
    this.#read();
  }

  update({ state, startState, changes, docChanged, viewportChanged }: ViewUpdate): void {
    const isShort = state.doc.length <= MAX_READ_AT_ONCE;
    if (this.#isDue || isReconfigured(startState, state) || (docChanged && isShort)) {
      this.#read();
    } else if (docChanged) {
      this.#tags = undefined;
      this.tagMarks = this.tagMarks.map(changes);
      this.partMarks = this.partMarks.map(changes);
      this.#readLater(this.#isProse(changes) ? PAUSE_IN_PROSE : PAUSE);
    } else if (viewportChanged && this.#tags) {
      this.#mark(this.#tags);
    }
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }

  #read(): void {
    clearTimeout(this.#timer);
    this.#isDue = false;
    this.#tags = tagsOf(this.view.state);
    this.#mark(this.#tags);
  }

  #readLater(pause: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#isDue = true;
      this.view.dispatch({});
    }, pause);
  }

  #isProse(changes: ChangeSet): boolean {
    let isProse = true;
    changes.iterChanges((_from, _to, from, to, inserted) => {
      if (!/^[\p{L}\p{N}\s]*$/u.test(inserted.toString())) isProse = false;
      this.tagMarks.between(from, to, () => {
        isProse = false;
      });
    });
    return isProse;
  }

  #mark(tags: readonly Tag[]): void {
    const { visibleRanges } = this.view;
    const tagMarks: Range<Decoration>[] = [];
    const partMarks: Range<Decoration>[] = [];
    for (const { start, end, parts } of tags) {
      if (!visibleRanges.some(({ from, to }) => start <= to && end >= from)) continue;
      tagMarks.push(tagMark.range(start, end));
      for (const { kind, start, end } of parts) {
        partMarks.push(Decoration.mark({ class: `cm-infill-${kind}` }).range(start, end));
      }
    }
    this.tagMarks = Decoration.set(tagMarks);
    this.partMarks = Decoration.set(partMarks);
  }
}

export const highlighting = ViewPlugin.fromClass(Highlighter, {
  // The higher a layer's precedence, the further inside it is. So these win over HTML's colours.
  provide: (plugin) =>
    Prec.highest([
      EditorView.decorations.of((view) => view.plugin(plugin)?.partMarks ?? Decoration.none),
      EditorView.decorations.of((view) => view.plugin(plugin)?.tagMarks ?? Decoration.none),
    ]),
});
