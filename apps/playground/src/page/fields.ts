import type { EditorView } from "@codemirror/view";
import { fieldsAt, insertField } from "@infill/editor";
import { create, find } from "./dom.js";

const MAX_LISTED = 300;

/** The "Insert field" menu, which lists what is in reach at the cursor. */
export function setUpFields(view: EditorView): void {
  const menu = find("#fields");
  menu.addEventListener("beforetoggle", (event) => {
    if ((event as ToggleEvent).newState !== "open") return;
    const buttons = fieldsAt(view)
      .slice(0, MAX_LISTED)
      .map((field) => {
        const onclick = (): void => {
          menu.hidePopover();
          insertField(view, field);
          view.focus();
        };
        const type = create("span", {}, field.type);
        return create("button", { onclick }, create("code", {}, field.path), " ", type);
      });
    const none = create("p", {}, "The fields of the schema, or else of the data, appear here.");
    menu.replaceChildren(...(buttons.length ? buttons : [none]));
    const { bottom, left } = find("#insert").getBoundingClientRect();
    menu.style.top = `${bottom + scrollY + 4}px`;
    menu.style.setProperty("--left", `${left}px`);
  });
}
