import manifest from "../../package.json" with { type: "json" };
import { FLAG_GROUPS, type Flag } from "./flags.js";

const USAGE = `Fills placeholders in text, JSON and YAML.

Usage:
  infill [render] [TEMPLATE...]       files, folders or globs; none: standard input
  infill check TEMPLATE...            list every problem; with data, missing values too
  infill vars TEMPLATE...             list the variables
  infill list [NAME]                  list the filters and transformers, or explain one
  infill convert TEMPLATE...          rewrite Handlebars or Liquid for Infill
  infill envsubst [-v] [SHELL-FORMAT] do as GNU envsubst does`;

const EXAMPLES = `Examples:
  infill -t "Hello {{ name | upper }}" --set name=ada
  infill deploy.yaml -d values.yaml -d .env -o out/deploy.yaml
  infill config/ --env --syntax shell --out-dir /etc/app
  infill letter.txt --each people.csv -o "letters/{{ id }}.txt"
  infill user.json --count 1000 --seed 7 > users.jsonl
  infill -t "{{ story() }}" --grammar story.yaml
  infill email.html --escape page -d order.json
  infill check templates/ --schema order.schema.json
  infill check --catalog locales/
  infill convert emails/ --out-dir converted -d sample.json

Exit status: 0 on success, 1 for a problem in a template or in data, 2 for a wrong call.`;

const FLAG_WIDTH = 32;

export function help(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries<Flag>(flags).map(describeFlag)].join("\n"),
  );
  return `${[USAGE, ...groups, EXAMPLES].join("\n\n")}\n`;
}

/** The manifest is read when the program is built. */
export function version(): string {
  return `${manifest.version}\n`;
}

function describeFlag([name, { short, value, choices, help }]: [string, Flag]): string {
  const usage = `  ${short ? `-${short},` : "   "} --${name} ${choices?.join("|") ?? value ?? ""}`;
  const gap = usage.length < FLAG_WIDTH - 1 ? "" : `\n${" ".repeat(FLAG_WIDTH)}`;
  return `${gap ? usage : usage.padEnd(FLAG_WIDTH)}${gap}${help}`;
}
