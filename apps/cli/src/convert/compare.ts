import { convert, escapeLikeHandlebars, renderOriginal } from "@infill/convert";
import { type Engine, InfillError, type Templates } from "@infill/core";
import { BUILT_INS } from "../fill/engine/built-ins.js";
import type { Session } from "../fill/session.js";
import { Problem } from "../system/problem.js";
import { describe, printable } from "../system/report.js";
import type { Partials } from "./partials.js";
import type { OldTemplate } from "./sources.js";

type Helpers = Record<string, (...args: never[]) => unknown>;

/** Characters that are shown on either side of a difference. */
const MARGIN = 40;
const MOST_DIFFERENCES = 5;

/** Fills both versions with the data. Gives what to print, unless they agree. */
export async function compare(
  template: OldTemplate,
  converted: string,
  { included, sources: partials }: Partials,
  { call, data, engine: base }: Session,
): Promise<string | undefined> {
  const { name, text, from } = template;
  const escaping = from === "handlebars" ? { escape: escapeLikeHandlebars } : {};
  const engine = base.extend({ missing: "empty", ...escaping });
  const templates: Templates = {
    get(label) {
      const partial = included.get(label);
      const tidy = "tidy" in call.flags;
      return partial && convert(partial.text, { from, partials, tidy }).source;
    },
  };
  let before: string | undefined;
  try {
    before = renderOriginal(text, data.values, { from, partials, helpers: helpersOf(base, from) });
    const after = await engine.compile(converted, { templates }).renderAsync(data.values);
    return before === after ? undefined : differences(name, before, after);
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    const version = before === undefined ? "old" : "converted";
    const lacksHelper =
      /^unknown-(filter|transformer)/.test(error.code) || /Missing helper/.test(error.reason);
    return describe(
      new Problem(`The ${version} template fails with this data: ${error.reason}`, {
        code: error.code,
        file: name,
        token: error.token,
        setting: error.setting,
        advice: lacksHelper ? "Give your own helpers and filters with --plugin." : undefined,
      }),
    );
  }
}

/** Lends the user's transformers to Handlebars, or filters to Liquid, so that both versions have them. */
function helpersOf(engine: Engine, from: OldTemplate["from"]): Helpers {
  const ours = new Set(["core", "cli", "logic", ...BUILT_INS.map(({ name }) => name)]);
  const definitions = engine.vocabulary[from === "liquid" ? "filters" : "transformers"];
  const names = [...definitions.values()].filter(({ owner }) => !ours.has(owner.name));
  const lenient = engine.extend({ missing: "empty" });
  const helperFor =
    (name: string) =>
    (...given: unknown[]) => {
      const values = from === "liquid" ? given : withoutOptions(given);
      const [first, ...rest] = values.map((_, index) => `values[${index}]`);
      const call =
        from === "liquid" ? `${first} | ${name}(${rest})` : `${name}(${[first ?? [], ...rest]})`;
      return lenient.compile(`{{ ${call} }}`).evaluate({ values });
    };
  return Object.fromEntries(names.map(({ name }) => [name, helperFor(name)]));
}

/** Handlebars passes its options last. A transformer gets only the named arguments, if there are any. */
function withoutOptions(given: readonly unknown[]): unknown[] {
  const { hash } = given.at(-1) as { hash: object };
  return [...given.slice(0, -1), ...(Object.keys(hash).length ? [hash] : [])];
}

function differences(name: string, before: string, after: string): string {
  const [old, converted] = [before.split("\n"), after.split("\n")];
  const unequal = (old.length > converted.length ? old : converted).flatMap((_, index) =>
    old[index] === converted[index] ? [] : index,
  );
  // After a line that was added or lost, all the others would differ too.
  const isAligned = old.length === converted.length;
  const shown = unequal.slice(0, isAligned ? MOST_DIFFERENCES : 1);
  const lines = [
    `${name}: The two versions give different results`,
    ...shown.flatMap((index) => sideBySide(index + 1, old[index], converted[index])),
    !isAligned && `  The old result has ${old.length} lines, and the new one ${converted.length}.`,
    isAligned && unequal.length > shown.length && `  ${unequal.length} lines differ in all.`,
  ];
  return lines.map((line) => (line ? `${printable(line)}\n` : "")).join("");
}

function sideBySide(line: number, old?: string, converted?: string): string[] {
  let at = 0;
  while (old && at < old.length && old[at] === converted?.[at]) at++;
  const start = Math.max(at - MARGIN, 0);
  const cut = (text?: string): string =>
    text === undefined
      ? "(no such line)"
      : `${start ? "…" : ""}${JSON.stringify(text.slice(start, at + MARGIN))}${text.length > at + MARGIN ? "…" : ""}`;
  return [`  line ${line}, old: ${cut(old)}`, `  line ${line}, new: ${cut(converted)}`];
}
