// The preview. Its frame is sandboxed without scripts, forms or popups, and the policy in its
// `srcdoc` lets nothing load. It shares the page's origin only so that the page can change it in
// place, which keeps its scroll position while the visitor types.
import { find } from "./dom.js";

/** These may navigate or open a connection, which a policy does not always prevent. */
const REACHING_OUT = "base, link, meta, script, iframe, frame, object, embed";

let latest = "";

export function setUpFrame(): void {
  find("#frame").addEventListener("load", () => showPage(latest));
}

export function showPage(html: string): void {
  latest = html;
  const shown = find<HTMLIFrameElement>("#frame").contentDocument;
  // Until it has loaded, the frame holds a blank page without the policy.
  if (shown?.URL !== "about:srcdoc" || shown.readyState !== "complete") return;
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const element of page.querySelectorAll(REACHING_OUT)) element.remove();
  for (const link of page.querySelectorAll("a, area")) {
    const address = link.getAttribute("href") ?? link.getAttribute("xlink:href");
    if (address === null) continue;
    link.removeAttribute("xlink:href");
    link.setAttribute("href", "about:srcdoc#");
    link.setAttribute("title", address);
  }
  page.documentElement.addEventListener("click", (event) => {
    if ((event.target as Element).closest("a, area")) event.preventDefault();
  });
  const { scrollTop } = shown.documentElement;
  shown.documentElement.replaceWith(page.documentElement);
  shown.documentElement.scrollTop = scrollTop;
}
