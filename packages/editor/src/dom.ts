import type { Entry } from "@infill/check";

/** Text goes in as text: a schema's description is never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

/** What is known of a field, a filter or a block. */
export function cardOf({ label, signature, type, summary, example }: Entry): HTMLElement {
  const title = element("div", "", element("code", "cm-infill-title", signature ?? label));
  if (type) title.append(" ", element("span", "cm-infill-type", type));
  const card = element("div", "cm-infill-card", title);
  if (summary) card.append(element("div", "", ...withCode(summary)));
  if (example) card.append(element("code", "cm-infill-example", example));
  return card;
}

/** Summaries put code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element("code", "", part) : part));
}
