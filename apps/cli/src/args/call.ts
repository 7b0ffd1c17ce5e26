import { statSync } from "../system/fs.js";
import { wrongCall } from "../system/problem.js";
import { DATA_FILE, withoutSuffix } from "./file-names.js";
import { COMMANDS, type Command, FLAGS, type FlagName, USUAL_TAKERS } from "./flags.js";
import { readWords, type Word } from "./words.js";

/** A command line that makes sense. */
export interface Call {
  readonly command: Command | "help" | "version";
  /** Files, folders and globs. `-` is standard input. */
  readonly templates: readonly string[];
  /** What `list` is asked about. */
  readonly name?: string | undefined;
  /** The flags in order, for those that repeat. */
  readonly words: readonly Word[];
  /** The value of each flag that is given. */
  readonly flags: { readonly [Name in FlagName]?: string };
}

const RIVALS: readonly (readonly FlagName[])[] = [
  ["out", "out-dir", "write"],
  ["each", "out-dir", "write"],
  ["count", "out-dir", "write"],
  ["template", "out-dir", "write"],
  ...(["template", "schema", "data", "set", "env", "each"] as const).map(
    (name) => ["catalog", name] as const,
  ),
];

const FILE_PER_RECORD = 'For one file per record, give -o a token: -o "out/{{ index() }}.txt".';

export function parseCall(args: readonly string[]): Call {
  const all = readWords(args);
  const first = all.find((word) => !word.flag);
  const meant = [...COMMANDS, "help" as const].find((name) => name === first?.value);
  const named = meant === "convert" && isTemplateNamedConvert(all) ? undefined : meant;
  const words = attachDataFiles(
    all.filter((word) => !named || word !== first),
    !named || named === "render",
  );
  const flags: Call["flags"] = Object.fromEntries(
    words.flatMap(({ flag, value }) => (flag ? [[flag, value]] : [])),
  );
  if (named === "help" || "help" in flags) return { command: "help", templates: [], words, flags };
  if ("version" in flags) return { command: "version", templates: [], words, flags };

  const command = named ?? "render";
  const operands = words.filter((word) => !word.flag).map((word) => word.value);
  const [name, another] = command === "list" ? operands : [];
  if (another !== undefined) throw wrongCall("list takes one name, or none");
  const templates = command === "list" ? [] : operands;
  if ("catalog" in flags && command === "check" && templates.length) {
    throw wrongCall(`--catalog cannot go with a template file (${templates[0]})`);
  }
  if ("template" in flags && templates.length) {
    throw wrongCall(`-t cannot go with a template file (${templates[0]})`);
  }
  const readsInput = command !== "list" && !("template" in flags || "catalog" in flags);
  if (readsInput && !templates.length) templates.push("-");
  const call = { command, templates, name, words, flags };
  checkFlags(call, command);
  return call;
}

/** The values of a flag that may repeat. */
export function valuesOf({ words }: Call, flag: FlagName): string[] {
  return words.filter((word) => word.flag === flag).map((word) => word.value);
}

/** Whether any source of data is named. */
export function hasData({ flags }: Call): boolean {
  return ["data", "set", "env", "each"].some((name) => name in flags);
}

/** The value of a flag that takes a whole number. */
export function wholeNumber({ flags }: Call, flag: "count" | "start"): number | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  if (/^\d+(e\d+)?$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw wrongCall(`--${flag} takes a whole number, 0 or more`);
}

/** Before there was this command, `infill convert` filled a file or a folder of that name. It still does. */
function isTemplateNamedConvert(words: readonly Word[]): boolean {
  const has = (...names: FlagName[]): boolean =>
    words.some(({ flag }) => flag && names.includes(flag));
  const stats = statSync("convert", { throwIfNoEntry: false });
  if (!stats || has("from", "tidy", "template")) return false;
  return !stats.isDirectory() || has("write", "out-dir");
}

/**
 * In `page.txt -d a.json b.json` the template is already named, so b.json is data too. So it is in
 * `-d a.json b.json page.txt`, since nobody joins JSON and a page in one output.
 */
function attachDataFiles(words: readonly Word[], isRender: boolean): Word[] {
  const has = (name: FlagName): boolean => words.some(({ flag }) => flag === name);
  const last = words.findLast(({ flag }) => !flag);
  const endsInText = !!last && !has("format") && !DATA_FILE.test(withoutSuffix(last.value));
  let hasTemplate = has("template") || (isRender && endsInText && !has("write") && !has("out-dir"));
  let inList = false;
  return words.map((word) => {
    if (inList && !word.flag && DATA_FILE.test(word.value)) return { ...word, flag: "data" };
    hasTemplate ||= !word.flag;
    inList = hasTemplate && word.flag === "data";
    return word;
  });
}

function checkFlags(call: Call, command: Command): void {
  const { flags, templates } = call;
  for (const name of Object.keys(flags) as FlagName[]) {
    const { only = USUAL_TAKERS, repeats } = FLAGS.get(name) ?? {};
    if (!only.includes(command)) throw wrongCall(`--${name} is only for ${only.join(", ")}`);
    if (!repeats && valuesOf(call, name).length > 1) throw wrongCall(`--${name} is given twice`);
  }
  for (const rivals of RIVALS) {
    const [one, other] = rivals.filter((name) => name in flags);
    if (!other) continue;
    const advice = one === "each" || one === "count" ? FILE_PER_RECORD : undefined;
    throw wrongCall(`--${one} cannot go with --${other}`).with({ advice });
  }
  if ("start" in flags && !("count" in flags || "each" in flags)) {
    throw wrongCall("--start needs --count or --each");
  }
  for (const name of ["sheet", "group-by"]) {
    if (name in flags && !("each" in flags)) throw wrongCall(`--${name} needs --each`);
  }
  if ("allow" in flags && flags.syntax !== "shell" && flags.syntax !== "compose") {
    throw wrongCall("--allow needs --syntax shell or --syntax compose");
  }
  if (("write" in flags || "out-dir" in flags) && templates.includes("-")) {
    throw wrongCall("--write and --out-dir need template files");
  }
  const inputs = [
    ...templates,
    ...valuesOf(call, "data"),
    ...valuesOf(call, "grammar"),
    flags.each,
    flags.schema,
  ];
  if (inputs.filter((input) => input === "-").length > 1) {
    throw wrongCall("Standard input can be read only once: give the template as a file or with -t");
  }
}
