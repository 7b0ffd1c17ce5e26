// `$t(key, { "count": {{n}} })`, as an include.
import { expressionOf, Unconvertible } from "./placeholder.js";

/** Starts an include of a key in the message's own namespace, which is not known yet. */
export const RELATIVE = '{{> "./';

const DEFAULT_NAMESPACE = "translation";
const PLACEHOLDER = /\{\{([^{}]+)\}\}/;
const STRING_OR_PLACEHOLDER = /"(?:[^"\\]|\\.)*"|\{\{([^{}]+)\}\}/g;
/** Options that change how i18next looks for a key, and are no values. */
const SETTINGS =
  /^(lngs?|fallbackLng|ns|replace|joinArrays|returnObjects|postProcess|interpolation)$/;

export function includeOf(inside: string): string {
  const comma = inside.indexOf(",");
  const key = (comma < 0 ? inside : inside.slice(0, comma)).trim();
  const options = comma < 0 ? "" : inside.slice(comma + 1).trim();
  if (/\{\{|\$t\(/.test(key)) throw new Unconvertible(`The key of $t(${key}) depends on a value`);
  if (options && !/^\{.*\}$/s.test(options)) {
    throw new Unconvertible(`$t(${key}) cannot take a format`);
  }
  const [first, ...rest] = key.split(":");
  const hasNamespace = rest.length > 0 && !/\s/.test(key);
  const whole = first === DEFAULT_NAMESPACE ? rest : [first, ...rest];
  const label = JSON.stringify(hasNamespace ? whole.join(".") : `./${key}`);
  return `{{> ${label} ${options && argumentsOf(options, key)} }}`;
}

/** JSON is a native literal already, but for the placeholders in it. */
function argumentsOf(written: string, key: string): string {
  const json = written.includes('"') ? written : written.replaceAll("'", '"');
  let names: string[];
  try {
    const bare = json.replace(STRING_OR_PLACEHOLDER, (text, inside) => (inside ? "0" : text));
    names = Object.keys(JSON.parse(bare));
  } catch {
    throw new Unconvertible(`The options of $t(${key}) are not JSON`);
  }
  const setting = names.find((name) => SETTINGS.test(name));
  if (setting) throw new Unconvertible(`$t(${key}) cannot take the option "${setting}"`);
  return json.replace(STRING_OR_PLACEHOLDER, (text, inside) => {
    if (inside) return `${expressionOf(inside)} | i18next.json`;
    const pieces = (JSON.parse(text) as string).split(PLACEHOLDER);
    if (pieces.length === 1) return text;
    const args = pieces.map((piece, at) => (at % 2 ? expressionOf(piece) : JSON.stringify(piece)));
    return `i18next.join(${args.join(", ")})`;
  });
}
