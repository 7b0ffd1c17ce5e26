import { type Block, type Branch, type Clause, isYes, whenReady } from "@infill/core";
import { find } from "../find.js";

const condition: Clause = { takes: "value", optional: true, runs: "if-yes" };

export const ifBlock: Block = {
  ...condition,
  summary: "Fills its body if a value is yes.",
  example: "{{#if total >= 100}}Free shipping{{:else}}Add more{{/if}}",
  branches: {
    "else if": { ...condition, summary: "Another condition, if none before it held." },
    else: { runs: "otherwise", summary: "If no condition held." },
  },
  render(branches, block) {
    let value: unknown;
    const holds = (branch: Branch): boolean | Promise<boolean> =>
      branch.name === "else" ||
      whenReady(block.value(branch), (found) => {
        value = found;
        return isYes(found);
      });
    return whenReady(find(branches, holds), (branch) => {
      if (!branch) return undefined;
      return block.fill(branch, branch.alias === undefined ? undefined : { [branch.alias]: value });
    });
  },
};
