import type { Call } from "../args/call.js";
import type { Problem } from "../system/problem.js";
import { isDollarSyntax } from "./engine/syntax.js";

/** How the tokens of other tools start. */
const FOREIGN = [
  // Go, as in Helm, Prometheus and Hugo
  /^\{\{(?:-\s|\s*(?:\.[A-Za-z\s}]|\$[a-z.]|\/\*|end\s*-?\}))/,
  // A word and its arguments, as in Go and Handlebars
  /^\{\{~?\s*[a-zA-Z_][\w.]*\s+(?!(?:as|and|or|in)\b)[\w."'$(]/,
  // A filter with a colon, as in Liquid and Angular
  /^\{\{[^}]*\|\s*\w+\s*:/,
  // An object in JSX
  /^\{\{\s*(?:\w+\s*:|\.\.\.)/,
  // Postman and the REST clients
  /^\{\{\$\w/,
];

const ACTIONS =
  /^\{\{\s*(?:github|secrets|env|vars|inputs|matrix|steps|needs|runner|jobs?|strategy|parameters|variables|values)\./;

const CODES = ["syntax", "missing", "unknown-filter", "unknown-transformer"];

/** The problem with the flags that would let its token pass, if it looks like another tool's. */
export function adviseOnForeign(problem: Problem, call: Call): Problem | undefined {
  const { code, token = "", excerpt = "", column = 1, setting } = problem.details;
  if (setting || !CODES.includes(code)) return undefined;
  const keep = code === "syntax" ? "--invalid keep" : code === "missing" && "--missing keep";
  const advice = (remedy: string): Problem =>
    problem.with({
      advice: `If this token is for another tool, ${remedy}${keep ? `, or leave it with ${keep}` : ""}.`,
    });

  if (isDollarSyntax(call)) {
    // The variables of nginx, Grafana and scripts are in lower case, and the environment's are not.
    const isForeign = code === "syntax" || /^\$\{?_*[a-z]\w*\}?$/.test(token);
    return isForeign && token.startsWith("$") ? advice("name your own with --allow") : undefined;
  }
  // A fault of syntax may point inside its token.
  const start = excerpt.lastIndexOf("{{", column - 1);
  const written = start < 0 ? token : excerpt.slice(start);
  const isForeign =
    FOREIGN.some((pattern) => pattern.test(written)) ||
    // GitHub Actions, and not an amount such as ${{ price }}
    (excerpt[start - 1] === "$" && (code !== "missing" || ACTIONS.test(written))) ||
    (start >= 0 && /\{%|\{#/.test(excerpt.replaceAll("{{#", "")));
  return isForeign ? advice('give yours other delimiters with --delimiters "<% %>"') : undefined;
}
