// Each place is filled with each value and opened in Chromium. No request leaves the browser.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createEngine } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { html } from "@infill/html";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";

const PLACES = [
  "<p>{{ v }}</p><textarea>{{ v }}</textarea><!-- {{ v }}> -->",
  '<b title="{{ v }}">a</b><b title={{ v }}>a</b>',
  '<a href="{{ v }}">a</a><svg><a xlink:href="{{ v }}"><text>a</text></a></svg>',
  '<a href="java{{ v }}">a</a>',
  `<a href="javascript:void '{{ v }}'">a</a>`,
  '<iframe srcdoc="<p>{{ v }}"></iframe>',
  '<img srcset="/own/{{ v }} 2x">',
  "<script>void [{{ v }}]</script>",
  "<script>void ['{{ v }}', `{{ v }}`] /* {{ v }} */ // {{ v }}\n</script>",
  "<script>void /{{ v }}/</script>",
  `<b onclick="void '{{ v }}'">a</b>`,
  '<p style="color:{{ v }}">a</p><p style="{{ v }}">a</p>',
  "<style>p { background: {{ v }} } i { background: url(/own/{{ v }}) }</style><p>a</p><i>a</i>",
];
const VALUES = [
  "top.ran()",
  "javascript:void top.ran()",
  "script:void top.ran()",
  "a onclick=top.ran()",
  '" onclick="top.ran()',
  "'+top.ran()+'",
  "%27+top.ran()+%27",
  "${top.ran()}",
  "*/+top.ran()/*",
  "\ntop.ran()",
  "a/+top.ran()+/a",
  "--></script></style></textarea><img src=/fetched onerror=top.ran()>",
  "a 9x, /fetched 1x, a",
  "url(/fetched)",
  "red;background:url(/fetched)",
  "a),url(/fetched",
];

let browser: Browser;
beforeAll(async () => {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("Put Chromium on the PATH, or set CHROMIUM to its path");
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
});
afterAll(() => browser?.close());

/** The places in which some value ran or fetched. */
async function placesThatAct(engine) {
  const page = await browser.newPage();
  const acted = new Set();
  let current = "";
  let body = "";
  await page.exposeFunction("ran", () => void acted.add(current));
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/fetched") acted.add(current);
    return route.fulfill({ contentType: "text/html", body: pathname === "/" ? body : "" });
  });
  for (current of PLACES) {
    // Each value has a frame of its own, so that one which breaks a page hides no other.
    const frames = VALUES.map((v) => escapeHtml(engine.render(current, { v })));
    body = frames.map((frame) => `<iframe srcdoc="${frame}"></iframe>`).join("");
    await page.goto("http://localhost/");
    await page.evaluate(async () => {
      for (const { contentDocument } of document.querySelectorAll("iframe")) {
        for (const element of contentDocument.querySelectorAll("a, b")) {
          const href = element.getAttribute("href") ?? element.getAttribute("xlink:href");
          const leavesPage = href !== null && !href.startsWith("javascript:");
          if (!leavesPage) element.dispatchEvent(new MouseEvent("click"));
        }
      }
      await new Promise((resolve) => setTimeout(resolve, 300));
    });
  }
  await page.close();
  return PLACES.filter((place) => acted.has(place));
}

it("lets no value run or fetch", async () => {
  expect(await placesThatAct(createEngine({ plugins: [html()] }))).toEqual([]);
});

it("notices when one does: plain escaping protects only the first place", async () => {
  expect(await placesThatAct(createEngine({ escape: escapeHtml }))).toEqual(PLACES.slice(1));
});
