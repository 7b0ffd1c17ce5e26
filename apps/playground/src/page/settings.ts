import { CHOICES, type Sketch } from "../sketch.js";
import { find } from "./dom.js";

/** The controls of the settings form, each named for the field of a sketch that it sets. */
const FIELDS = [
  "format",
  "escape",
  "logic",
  "open",
  "close",
  "missing",
  "invalid",
  "locale",
  "seed",
] as const;

export function setUpSettings(onChange: (change: Partial<Sketch>) => void): void {
  const languages = new Intl.DisplayNames("en", { type: "language" });
  find("#locale").append(...CHOICES.locale.map((tag) => new Option(languages.of(tag), tag)));

  // The switch of formats belongs to the form but stands outside it.
  document.addEventListener("input", ({ target }) => {
    const { form, name, value } = target as HTMLInputElement;
    if (form?.id === "settings") onChange({ [name]: value.trim() });
  });
  find("#draw").addEventListener("click", () => {
    const field = find<HTMLInputElement>("#seed");
    const before = field.value;
    while (field.value === before) field.value = `${Math.floor(Math.random() * 100_000)}`;
    onChange({ seed: field.value });
  });
}

export function showSettings(sketch: Sketch): void {
  const { elements } = find<HTMLFormElement>("#settings");
  for (const name of FIELDS) (elements.namedItem(name) as RadioNodeList).value = sketch[name];
}
