/** An element that index.html is known to have. */
export function find<Found extends Element = HTMLElement>(selector: string): Found {
  const element = document.querySelector<Found>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** A new element. Strings among its children become text, never HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Pick<HTMLElement, "className" | "onclick">>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Makes radio buttons show the element whose id is their value. Gives a function that chooses. */
export function setUpSwitch(selector: string): (id: string) => void {
  const buttons = Array.from(find(selector).querySelectorAll("input"));
  const choose = (id: string): void => {
    for (const button of buttons) {
      button.checked = button.value === id;
      find(`#${button.value}`).hidden = !button.checked;
    }
  };
  for (const button of buttons) button.addEventListener("change", () => choose(button.value));
  return choose;
}
