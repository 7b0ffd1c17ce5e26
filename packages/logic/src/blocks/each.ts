import { type Block, type Branch, InfillError, itemsOf } from "@infill/core";

export const each: Block = {
  summary: "Fills its body for each item of a list, or each value of an object.",
  example: "{{#each items as item}}{{ @number }}. {{ item }} {{:else}}Nothing{{/each}}",
  takes: "value",
  input: ["list", "object", "null"],
  runs: "for-each",
  binds: {
    "@index": {
      summary: "The item's position, from 0.",
      gives: "integer",
      means: "position",
      of: (index) => index,
    },
    "@number": {
      summary: "The item's position, from 1.",
      gives: "integer",
      of: (index) => index + 1,
    },
    "@first": {
      summary: "Whether this is the first item.",
      gives: "boolean",
      of: (index) => index === 0,
    },
    "@last": {
      summary: "Whether this is the last item.",
      gives: "boolean",
      of: (index, { values }) => index === values.length - 1,
    },
    "@key": {
      summary: "The item's key in an object, or its position in a list.",
      gives: { either: ["string", "integer"] },
      means: "key",
      of: (index, { keys }) => (keys ? keys[index] : index),
    },
  },
  branches: { else: { runs: "otherwise", summary: "If there are no items." } },
  isDeclarative: true,
  render: ([loop, otherwise], block) =>
    block.require(loop, (value) => {
      const items = itemsOf(value, block.scope);
      if (!items) throw notAList(loop);
      if (items.values.length) return block.repeat(loop, items);
      return otherwise && block.fill(otherwise);
    }),
};

/** `#each item in items` parses, as a test for being in a list. */
function notAList({ args: [value] }: Branch): InfillError {
  const last = value?.type === "chain" ? value.steps.at(-1) : undefined;
  const isHabit = last?.type === "operator" && last.name === "in";
  const suggestion = isHabit ? "#each list as item" : undefined;
  return new InfillError("plugin", "Expected a list or an object", { suggestion });
}
