import type { Parameter } from "@infill/core";
import type { Entry } from "./entries.js";
import { parameterOf, resultOf } from "./signature.js";

const LABEL_WIDTH = 10;

/** An entry for the terminal. `output` is what its example gives. */
export function explain(entry: Entry, output: string | undefined): string {
  const { kind, name, plugin, signature, summary, example, args = [], gives, parts = {} } = entry;
  const options = new Set(args.flatMap((arg) => arg.options ?? []).map(describeParameter));
  const isCalled = kind === "filter" || kind === "transformer";
  const sections: [label: string, lines: (string | undefined)[]][] = [
    ["Takes", isCalled ? args.map(describeParameter) : []],
    ["Options", [...options]],
    ["With", Object.entries(parts).map(([part, text]) => (text ? `${part}  ${text}` : part))],
    ["Gives", [gives && resultOf(gives, args)]],
    ["Example", [example]],
    ["Output", [output]],
    ["Plugin", [`${plugin} (${kind})`]],
  ];
  const rows = sections.flatMap(([label, texts]) =>
    texts
      .flatMap((text) => text?.split("\n") ?? [])
      .map((line, index) => `  ${(index ? "" : `${label}:`).padEnd(LABEL_WIDTH)}${line}`.trimEnd()),
  );
  const about = summary ?? (signature ? undefined : "It does not describe itself.");
  return `${[signature ?? name, ...(about ? [`  ${about}`] : []), ...rows].join("\n")}\n`;
}

function describeParameter(parameter: Parameter): string {
  const { summary, min, max } = parameter;
  const notes = [
    summary,
    min !== undefined && `at least ${min}`,
    max !== undefined && `at most ${max}`,
  ];
  const note = notes.filter(Boolean).join(", ");
  return parameterOf(parameter) + (note && ` (${note})`);
}
