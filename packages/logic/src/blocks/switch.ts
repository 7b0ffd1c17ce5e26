import { type Block, whenReady } from "@infill/core";
import { findCase } from "../find.js";

export const switchBlock: Block = {
  summary: "Fills the first case that equals a value.",
  example: '{{#switch status}}{{:case "paid", "sent"}}Thanks{{:else}}Please pay{{/switch}}',
  takes: "value",
  optional: true,
  runs: "never",
  branches: {
    case: { takes: "values", optional: true, runs: "if-equal", summary: "If it is one of these." },
    else: { runs: "otherwise", summary: "If no case fits." },
  },
  isDeclarative: true,
  render: (branches, block) =>
    whenReady(block.value(branches[0]), (subject) =>
      whenReady(findCase(branches, subject, block), (found) => {
        const branch = found ?? branches.find(({ name }) => name === "else");
        return branch && block.fill(branch);
      }),
    ),
};
