import {
  type Block,
  type Description,
  type Filter,
  InfillError,
  Markup,
  type Plugin,
  type Transformer,
} from "@infill/core";
import { applyFormat, FORMATS } from "./formats.js";
import { suffixesFor } from "./suffixes.js";

export const REFUSE = "i18next.refuse";

const STEPS_TO_CHOOSE = 30;

/** The first of some suffixes that the count and the context choose. */
const suffix: Transformer = ([given, locale], context) => {
  context.charge(STEPS_TO_CHOOSE);
  const read = (name: string): unknown => context.recall(name) ?? context.read(context.data, name);
  const wanted = suffixesFor(read, locale as string);
  return wanted.find((one) => (given as string[]).includes(one)) ?? null;
};

/** `<br/>` has no body to show if nothing wraps it, so it stays as written. */
const loneTag: Block = {
  summary: "A tag without a body. Unless the host gives something for it, it stays as written.",
  takes: "name",
  render([written], block) {
    const { tags = {} } = block.options ?? {};
    const name = written.label as string;
    if (!Object.hasOwn(tags, name) || !tags[name]) return block.fill(written);
    const given = tags[name]("", []);
    return block.write(typeof given === "string" ? new Markup(given) : given);
  },
};

const filters: Record<string, Filter> = {
  "i18next.json": (value) =>
    typeof value === "string" && /^-?[\d.]+$/.test(value) ? +value : value,
};
const described: Record<string, Description> = {
  "i18next.json": { summary: "Reads text as a number, as JSON would without quotes." },
};
for (const [name, format] of Object.entries(FORMATS)) {
  filters[`i18next.${name}`] = (value, args, context) => applyFormat(format, value, args, context);
  described[`i18next.${name}`] = { summary: `i18next's ${name} format.`, gives: "string" };
}

/** What converted messages call, beside the blocks of `logic()`. A catalog adds it by itself. */
export const plugin: Plugin = {
  name: "i18next",
  blocks: { loneTag },
  filters,
  transformers: {
    "i18next.suffix": suffix,
    "i18next.join"(pieces, context) {
      const texts = pieces.map((piece) => context.print(piece));
      context.reserve(texts.reduce((length, text) => length + text.length, 0));
      return texts.join("");
    },
    [REFUSE]([reason]) {
      throw new InfillError("plugin", `${reason}`);
    },
  },
  describes: { filters: described },
};
