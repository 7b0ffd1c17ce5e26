import { InfillError, isPlainObject, walk } from "@infill/core";
import { DIALECT, type Dialect, type Siblings } from "../dialect.js";
import { convert, NOTHING, place, refusal } from "./convert.js";
import { plugin, REFUSE } from "./plugin.js";
import { formOf, formsOf, suffixesFor } from "./suffixes.js";

/** A key, and what is left of it without each suffix: `friend_male_one`, `friend_male`, `friend`. */
type WithBases<Key extends string> = Key extends `${infer Head}_${infer Tail}`
  ? Head | `${Head}_${WithBases<Tail>}`
  : Key;

/** The dotted keys under a node. Under one of unknown shape, any key may exist. */
type Keys<Node> = string extends keyof Node
  ? string
  : Node extends readonly unknown[]
    ? `${number}${string}`
    : {
        [Key in keyof Node]-?: Node[Key] extends object
          ? `${Key & (string | number)}.${Keys<Node[Key]>}`
          : WithBases<`${Key & (string | number)}`>;
      }[keyof Node];

/** Converted messages, by the keys that `t` takes. */
export type FromI18next<Resources> = {
  readonly [Key in [keyof Resources] extends [never] ? string : Keys<Resources>]: string;
};

const MAX_DEPTH = 64;

/**
 * One locale's i18next resources, as messages for an engine with `logic()`. What cannot be carried
 * over is an error when it is filled, and `catalog.check()` lists it.
 */
export function fromI18next<Resources extends object>(
  resources: Resources,
): FromI18next<Resources> {
  if (!isPlainObject(resources)) throw refuse("fromI18next takes an object of messages");
  const messages = new Map<string, unknown>();
  const visit = (group: object, path: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw refuse("The messages are too deep, or circular");
    for (const [field, value] of Object.entries(group)) {
      const key = path + field;
      if (isPlainObject(value) || Array.isArray(value)) visit(value, `${key}.`, depth + 1);
      else if (messages.has(key)) throw refuse(`The key "${key}" is given twice, flat and nested`);
      else messages.set(key, isText(value) ? convert(`${value}`) : value);
    }
  };
  visit(resources, "", 0);
  return { ...Object.fromEntries(messages), [DIALECT]: dialect } as never;
}

const dialect: Dialect = {
  plugin,
  place,
  formOf,
  formsOf,
  withoutContext: (key) => /^(.+)_[^_.]+$/.exec(key)?.[1],
  keysFor(key, parameters, locale) {
    const read = (name: string): unknown =>
      parameters instanceof Map ? parameters.get(name) : Object(parameters)[name];
    return suffixesFor(read, locale).map((suffix) => `${key}${suffix}`);
  },
  choice,
  faultsOf(key, table, { tokens }) {
    const faults: string[] = [];
    for (const { expression } of tokens) {
      walk(expression, (node) => {
        const [reason] = node.type === "call" && node.name === REFUSE ? node.args : [];
        if (reason?.type === "literal") faults.push(`${reason.value}`);
      });
    }
    if (key.endsWith("_plural") && table.has(key.slice(0, -"_plural".length))) {
      faults.push('"_plural" is from before i18next 21, and no count chooses it: use "_other"');
    }
    return faults;
  },
};

function choice(
  key: string,
  table: Siblings,
  locale: string,
  otherwise?: string,
): string | undefined {
  const variants = [...table].filter(([other]) => other === key || other.startsWith(`${key}_`));
  if (variants.length === (table.has(key) ? 1 : 0)) return table.get(key)?.source;
  const suffixes = variants.map(([other]) => JSON.stringify(other.slice(key.length)));
  const branch = (tag: string, source: string): string => `${NOTHING}{{${tag}}}${NOTHING}${source}`;
  const cases = variants.map(([, { source }], at) => branch(`:case ${suffixes[at]}`, source));
  const unfit = refusal(`No form of "${key}" fits the count and the context`);
  const last = branch(":else", (table.has(key) ? undefined : otherwise) ?? unfit);
  const opener = `{{#switch i18next.suffix([${suffixes}], "${locale}")}}`;
  return `${opener}${[...cases, last].join("").slice(NOTHING.length)}${NOTHING}{{/switch}}`;
}

function isText(value: unknown): boolean {
  return ["string", "number", "boolean"].includes(typeof value);
}

function refuse(reason: string): InfillError {
  return new InfillError("config", reason, { setting: "messages" });
}
