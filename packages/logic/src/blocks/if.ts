import {
  type Block,
  type BlockContext,
  type Branch,
  type Clause,
  isPromise,
  isYes,
} from "@infill/core";

const condition: Clause = { takes: "value", optional: true, runs: "if-yes" };

export const ifBlock: Block = {
  ...condition,
  summary: "Fills its body if a value is yes.",
  example: "{{#if total >= 100}}Free shipping{{:else}}Add more{{/if}}",
  branches: {
    "else if": { ...condition, summary: "Another condition, if none before it held." },
    else: { runs: "otherwise", summary: "If no condition held." },
  },
  isDeclarative: true,
  render: (branches, block) => fillFirst(branches, 0, block),
};

function fillFirst(branches: readonly Branch[], from: number, block: BlockContext): unknown {
  for (let index = from; index < branches.length; index++) {
    const branch = branches[index] as Branch;
    const value = branch.name === "else" || block.value(branch);
    if (isPromise(value)) {
      return value.then((ready) =>
        isYes(ready) ? fill(branch, ready, block) : fillFirst(branches, index + 1, block),
      );
    }
    if (isYes(value)) return fill(branch, value, block);
  }
  return undefined;
}

function fill(branch: Branch, value: unknown, block: BlockContext): unknown {
  return block.fill(branch, branch.alias === undefined ? undefined : { [branch.alias]: value });
}
