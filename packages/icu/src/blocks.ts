import {
  type Block,
  type BlockContext,
  type Branch,
  type Clause,
  type Expression,
  Markup,
  toNumber,
  whenReady,
} from "@infill/core";
import { countsOf } from "./counts.js";

export const CATEGORIES = ["zero", "one", "two", "few", "many"];

const exact: Clause = { takes: "values", runs: "if-equal", summary: "If it is exactly this." };
const category: Clause = { summary: "If the locale puts the number in this category." };
const other: Clause = { runs: "otherwise", summary: "If nothing else fits." };

/** Its opener holds the number and the offset. The reader puts exact cases first and `other` last. */
function pluralOf(type: Intl.PluralRuleType, summary: string): Block {
  return {
    summary,
    takes: "value",
    input: ["number", "null"],
    runs: "never",
    branches: {
      case: exact,
      ...Object.fromEntries(CATEGORIES.map((name) => [name, category])),
      unknown: { takes: "name", runs: "never", summary: "A category that no locale has." },
      other,
    },
    render: (branches, block) =>
      block.require(branches[0], (value) => {
        if (value === null) return block.fill(branches.at(-1) as Branch);
        const count = toNumber(value, block.scope);
        const offset = literalOf(branches[0].args[1]) as number;
        const form = countsOf(block.scope).category(count - offset, type);
        return fillFirst(branches, count, form, block);
      }),
  };
}

const select: Block = {
  summary: "Fills the case that a value names.",
  takes: "value",
  input: ["text", "null"],
  runs: "never",
  branches: { case: exact, other },
  render(branches, block) {
    const { scope } = block;
    const choose = (value: unknown): unknown =>
      fillFirst(branches, value === null ? "null" : scope.print(value), "other", block);
    return whenReady(block.value(branches[0]), (value) => {
      if (value !== undefined) return choose(value);
      // `{ gender: user.gender }` says that it is unknown, which is what `other` is for.
      const isGiven = Object.hasOwn(scope.data ?? {}, branches[0].label as string);
      return isGiven ? choose("undefined") : block.require(branches[0], choose);
    });
  },
};

const tag: Block = {
  summary: "Rich text, which the host may wrap.",
  takes: "name",
  runs: "always",
  render([body], block) {
    const wrappers = block.options?.tags;
    const name = body.label as string;
    const wrapper = wrappers && Object.hasOwn(wrappers, name) && wrappers[name];
    if (!wrapper) return block.fill(body);
    return whenReady(block.capture(body), (content) => {
      const result = wrapper(content.text, content.parts ?? [content.plain].filter(Boolean));
      block.write(typeof result === "string" ? new Markup(result) : result);
    });
  },
};

/** As a value it would be escaped, and it is the author's. */
const quoted: Block = {
  summary: "Text that is written with apostrophes.",
  runs: "always",
  render: ([body], block) => block.fill(body),
};

export const blocks: Record<string, Block> = {
  plural: /* @__PURE__ */ pluralOf("cardinal", "Fills the form that the locale uses for a count."),
  selectordinal: /* @__PURE__ */ pluralOf("ordinal", "Fills the form for a place in an order."),
  select,
  tag,
  quoted,
};

function fillFirst(
  branches: readonly Branch[],
  value: unknown,
  form: string,
  block: BlockContext,
): unknown {
  for (const branch of branches) {
    const fits =
      branch.name === "case" ? literalOf(branch.args[0]) === value : branch.name === form;
    if (fits) return block.fill(branch);
  }
  return block.fill(branches.at(-1) as Branch);
}

function literalOf(expression: Expression | undefined): unknown {
  return expression?.type === "literal" ? expression.value : undefined;
}
