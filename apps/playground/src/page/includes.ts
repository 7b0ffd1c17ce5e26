import type { Editor } from "../editor/editor.js";
import type { Sketch } from "../sketch.js";
import { find } from "./dom.js";

type Sources = Sketch["includes"];

/** Lists the includes, adds and removes them, and has one of them in the editor. */
export class Includes {
  readonly #list = find<HTMLSelectElement>("#include-list");
  #sources: Sources = {};

  constructor(
    readonly editor: Editor,
    onStep: (change: Partial<Sketch>) => void,
    readonly onShow: () => void,
  ) {
    const field = find<HTMLInputElement>("#include-name");
    const change = (includes: Sources, shown?: string): void => {
      this.load(includes, shown);
      onStep({ includes });
    };
    const add = (): void => {
      const name = field.value.trim();
      field.value = "";
      if (!name) return void field.focus();
      if (Object.hasOwn(this.#sources, name)) this.show(name);
      else change({ ...this.#sources, [name]: "" }, name);
      editor.view.focus();
    };
    this.#list.addEventListener("change", () => this.show(this.#list.value));
    find("#include-add").addEventListener("click", add);
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      add();
    });
    find("#include-remove").addEventListener("click", () => {
      const others = Object.entries(this.#sources).filter(([name]) => name !== this.shown);
      change(Object.fromEntries(others));
      if (!others.length) field.focus();
    });
  }

  get shown(): string {
    return this.#list.value;
  }

  load(sources: Sources, shown = Object.keys(sources)[0]): void {
    this.#sources = sources;
    this.#list.replaceChildren(...Object.keys(sources).map((name) => new Option(name, name)));
    for (const part of ["#include-list", "#include-remove", "#include"]) {
      find(part).hidden = shown === undefined;
    }
    find("#no-includes").hidden = shown !== undefined;
    this.show(shown ?? "");
  }

  show(name: string): void {
    this.#list.value = name;
    this.editor.load(this.#sources[name] ?? "");
    this.onShow();
  }

  /** The change to the sketch, now that the editor holds `text`. */
  edited(text: string): Partial<Sketch> {
    this.#sources = { ...this.#sources, [this.shown]: text };
    return { includes: this.#sources };
  }
}
