export const COMMANDS = ["render", "check", "vars", "list", "convert"] as const;

export type Command = (typeof COMMANDS)[number];

export interface Flag {
  readonly short?: string;
  /** What the help calls its value. A flag with neither this nor `choices` takes none. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The command for which it takes no value. */
  readonly switchOf?: Command;
  readonly repeats?: true;
  /** The commands that take it. By default all do but convert. */
  readonly only?: readonly Command[];
  readonly help: string;
}

const RENDER: readonly Command[] = ["render"];
const WRITERS: readonly Command[] = ["render", "convert"];

export const USUAL_TAKERS = COMMANDS.filter((command) => command !== "convert");

/** Every flag, in the groups of the help page. */
export const FLAG_GROUPS = {
  Templates: {
    template: {
      short: "t",
      value: "TEXT",
      only: COMMANDS,
      help: "the template itself, instead of a file",
    },
    format: { choices: ["text", "json", "yaml"], help: "default: by the template's extension" },
    escape: {
      choices: ["none", "page", "html", "xml", "json", "shell", "csv", "toml", "env"],
      help: "default: by the template's extension; for HTML, use page",
    },
    delimiters: { value: "PAIR", repeats: true, help: 'such as "<% %>", or the name of a preset' },
    syntax: {
      value: "native|shell|compose",
      help: "$VAR and ${VAR:-default}; in compose, $$ is $",
    },
    allow: { value: "NAMES", repeats: true, help: "the only $NAMES to fill, such as HOST,APP_*" },
    missing: { choices: ["error", "keep", "empty"], help: "what a missing value gives" },
    invalid: { choices: ["error", "keep"], help: "keep: what is not a token is text" },
    include: {
      value: "DIR",
      repeats: true,
      only: COMMANDS,
      help: "includes come from here, after the template's folder",
    },
    logic: { help: "read blocks and operators also with --invalid keep" },
  },
  "Data (later sources win, merged deeply)": {
    data: {
      short: "d",
      value: "FILE",
      repeats: true,
      only: COMMANDS,
      help: "JSON, JSONC, JSON5, YAML, TOML or .env; - is standard input",
    },
    set: {
      value: "KEY=VALUE",
      repeats: true,
      only: COMMANDS,
      help: "text at a path, such as db.port=5432",
    },
    env: { repeats: true, only: COMMANDS, help: "the environment's variables" },
    encoding: {
      value: "NAME",
      only: COMMANDS,
      help: "of files that are not Unicode, such as windows-1251",
    },
  },
  "Output (default: standard output)": {
    out: { short: "o", value: "FILE", only: WRITERS, help: "its name may have tokens" },
    "out-dir": { value: "DIR", only: WRITERS, help: "one file for each template" },
    write: { short: "w", only: WRITERS, help: "replace each template by its result" },
    json: { only: ["check", "vars", "list"], help: "check, vars and list print JSON" },
  },
  Checking: {
    schema: {
      value: "FILE",
      switchOf: "vars",
      only: ["check", "vars"],
      help: "the data's JSON Schema; vars --schema prints one",
    },
    strict: { only: ["check"], help: "warnings fail the check too" },
    catalog: {
      value: "DIR",
      only: ["check"],
      help: "locale files; --syntax native, icu or i18next names their form",
    },
  },
  Converting: {
    from: {
      choices: ["handlebars", "liquid"],
      only: ["convert"],
      help: "default: by the template's extension",
    },
    tidy: { only: ["convert"], help: "for Liquid: shorter conditions, and no lines for tags" },
  },
  Records: {
    each: { value: "ROWS", help: "one record per row of CSV, TSV, .xlsx, JSON or JSON Lines" },
    sheet: { value: "NAME", help: "of a workbook, by name or number; default: the first" },
    "group-by": { value: "COLUMN", help: "one record per value, with its rows as rows" },
    separator: { value: "CHAR", help: "between cells, if the guess is wrong" },
    decimal: { choices: ["point", "comma"], help: "how numbers in text are written" },
    "date-order": { choices: ["dmy", "mdy", "ymd"], help: "how to read 03/04/2031" },
    count: { value: "N", only: RENDER, help: "make N records" },
    start: { value: "K", only: RENDER, help: "begin at record K; the first is 0" },
    seed: { value: "S", help: "make random values repeatable" },
  },
  Engine: {
    grammar: { value: "FILE", repeats: true, help: "story rules in JSON or YAML" },
    plugin: {
      value: "MODULE",
      repeats: true,
      only: COMMANDS,
      help: "a file or an installed package",
    },
    locale: { value: "TAG", help: "default: en" },
    "time-zone": { value: "ZONE", help: "default: UTC" },
    now: { value: "ISO", help: "the moment that now() gives" },
    limit: {
      value: "NAME=N",
      repeats: true,
      only: COMMANDS,
      help: "steps, output or depth; N may be none",
    },
  },
  About: {
    help: { short: "h", help: "show this page" },
    version: { short: "V", help: "show the version" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;

export type FlagName = KeysOfEach<(typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS]>;

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
);
