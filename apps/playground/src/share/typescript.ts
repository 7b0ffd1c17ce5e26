import { providersOf, settingsOf } from "../setup.js";
import type { Sketch } from "../sketch.js";
import { valuesOf } from "./values.js";

const LINE_WIDTH = 80;

/** A module that prints what the playground shows. */
export function toTypeScript(sketch: Sketch): string {
  const { template, data = {}, schema, rules } = valuesOf(sketch);
  const isObject = sketch.format === "json";
  const providers = providersOf(sketch);
  const hasRules = rules !== undefined;

  const hasLogic = sketch.logic === "on";
  const includes = hasLogic ? Object.entries(sketch.includes) : [];

  const imports = [
    ...(schema === undefined ? [] : [["createChecker", "check"]]),
    ["createEngine", "core"],
    ...providers.map((name) => [name, name]),
    ...(hasRules ? [["grammar", "grammar"]] : []),
    ...(sketch.escape === "entities" ? [["escapeHtml", "filters"]] : []),
    ...(sketch.escape === "html" ? [["html", "html"]] : []),
    ...(hasLogic ? [["logic", "logic"]] : []),
    ...(isObject ? [["compileObject", "objects"]] : []),
    ["standard", "preset"],
  ].map(([name, from]) => `import { ${name} } from "@infill/${from}";`);
  const plugins = ["standard()"];
  if (hasLogic) plugins.push(includes.length ? "logic({ templates })" : "logic()");
  if (sketch.escape === "html") plugins.push("html()");
  plugins.push(...providers.map((name) => `${name}()`));
  if (hasRules) plugins.push("grammar(rules)");
  const options = [
    `plugins: [${plugins.join(", ")}]`,
    ...(sketch.escape === "entities" ? ["escape: escapeHtml"] : []),
    ...Object.entries(settingsOf(sketch)).map(([name, value]) => `${name}: ${literal(value)}`),
  ];
  const rest = sketch.seed ? `data, { seed: ${literal(sketch.seed)} }` : "data";

  const paragraphs = [
    imports.join("\n"),
    hasRules && `const rules = ${literal(rules)};`,
    includes.length > 0 &&
      `const templates = {\n${includes.map(([name, source]) => `  ${keyOf(name)}: ${backquoted(source)},\n`).join("")}};`,
    `const engine = createEngine({\n${options.map((option) => `  ${option},\n`).join("")}});`,
    `const template = ${isObject ? literal(template) : backquoted(sketch.template)};`,
    schema !== undefined && `const schema = ${literal(schema)};`,
    schema !== undefined &&
      "for (const problem of createChecker(engine, { schema }).check(template)) {\n" +
        "  console.warn(problem.line, problem.message);\n}",
    `const data = ${literal(data)};`,
    isObject
      ? `const result = compileObject(template, { engine }).render(${rest});\n` +
        "console.log(JSON.stringify(result, null, 2));"
      : `console.log(engine.render(template, ${rest}));`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** A value of JSON as source code, on one line where that fits. */
function literal(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return `${JSON.stringify(value)}`;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? "" : `${keyOf(key)}: `) + literal(item, inner),
  );
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || !items.length ? items.join(", ") : ` ${items.join(", ")} `;
  if (!line.includes("\n") && inner.length + line.length < LINE_WIDTH) return open + line + close;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

function keyOf(key: string): string {
  // Written any other way, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

function backquoted(text: string): string {
  const escaped = text
    .replace(/[\\`]|\$(?=\{)/g, "\\$&")
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);
  return `\`${escaped}\``;
}
