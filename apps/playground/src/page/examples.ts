import { GALLERY } from "../gallery.js";
import { isSame, type Sketch } from "../sketch.js";
import { create, find } from "./dom.js";

export function setUpExamples(onPick: (sketch: Sketch) => void): void {
  find("#examples").append(
    ...GALLERY.map(({ title, sketch }) =>
      create("button", { onclick: () => onPick(sketch) }, title),
    ),
  );
}

/** Marks the example that a sketch is, if any. */
export function markExample(opened: Sketch): void {
  const index = GALLERY.findIndex(({ sketch }) => isSame(sketch, opened));
  Array.from(find("#examples").children).forEach((button, at) => {
    button.ariaCurrent = `${at === index}`;
  });
  find("#caption").textContent = GALLERY[index]?.caption ?? "";
}
