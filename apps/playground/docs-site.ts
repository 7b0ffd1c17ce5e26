// Serves the repository's Markdown as pages under `docs/`, so that the playground's links work
// wherever it is hosted, and tell of the very version that it runs.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Marked } from "marked";
import type { Plugin } from "vite";

const ROOT = join(import.meta.dirname, "../..");
const STYLES = ["base.css", "docs.css"].map((name) =>
  join(import.meta.dirname, "src/styles", name),
);

export function docsSite(): Plugin {
  return {
    name: "docs-site",
    configureServer({ middlewares }) {
      middlewares.use("/docs", ({ url = "" }, response, next) => {
        const content = filesOf().get(url.slice(1));
        if (content === undefined) return next();
        const type = { ".html": "text/html", ".css": "text/css" }[posix.extname(url)];
        response.setHeader("Content-Type", type ?? "image/png").end(content);
      });
    },
    generateBundle() {
      for (const [path, source] of filesOf()) {
        this.emitFile({ type: "asset", fileName: `docs/${path}`, source });
      }
    },
  };
}

/** The README and all that its links lead to, by path. */
function filesOf(): Map<string, string | Buffer> {
  const styles = STYLES.map((file) => readFileSync(file, "utf8")).join("\n");
  const files = new Map<string, string | Buffer>([["style.css", styles]]);
  const wanted = new Set(["README.md", "docs/language.md", "docs/filters.md"]);
  for (const path of wanted) {
    const content = readFileSync(join(ROOT, path));
    files.set(asPage(path), path.endsWith(".md") ? pageOf(path, `${content}`, wanted) : content);
  }
  return files;
}

function pageOf(path: string, markdown: string, wanted: Set<string>): string {
  /** A link's address on the site. Source files are not on it. */
  function follow(href: string): string | undefined {
    if (/^(?:#|https?:)/.test(href)) return href;
    const [file = "", anchor] = href.split("#");
    const own = /\.\w+$/.test(file) ? file : posix.join(file, "README.md");
    const target = posix.join(posix.dirname(path), own);
    if (!/^\w.*\.(?:md|png)$/.test(target) || !existsSync(join(ROOT, target))) return undefined;
    wanted.add(target);
    return asPage(own) + (anchor ? `#${anchor}` : "");
  }

  const body = new Marked({
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = follow(token.href) ?? "";
    },
    renderer: {
      link({ href, tokens }) {
        return href ? false : this.parser.parseInline(tokens);
      },
      heading({ depth, tokens, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
    },
  }).parse(markdown, { async: false });
  const up = "../".repeat(path.split("/").length - 1);
  const title = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1]?.replace(/<.*?>/g, "") ?? path;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${up}../icon.svg">
<link rel="stylesheet" href="${up}style.css">
<nav><a href="${up}README.html">Docs</a> <a href="${up}../">Playground</a></nav>
<main>${body.replace(/<(pre|table)>/g, '<$1 tabindex="0">')}</main>
</html>
`;
}

function asPage(path: string): string {
  return path.replace(/\.md$/, ".html");
}

/** The anchor that GitHub gives a heading, which the pages' links rely on. */
function anchorOf(heading: string): string {
  const text = heading.replace(/\]\(.*?\)/g, "").toLowerCase();
  return text.replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
}
