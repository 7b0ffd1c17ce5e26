import { type Block, whenReady } from "@infill/core";

export const capture: Block = {
  summary: "Gives a name to the text of its body, which is not escaped a second time.",
  example: "{{#capture greeting}}Dear {{ name }}{{/capture}}{{ greeting }}",
  takes: "name",
  runs: "always",
  sets: true,
  isDeclarative: true,
  render: ([body], block) =>
    whenReady(block.capture(body), (markup) => block.set(body.label as string, markup)),
};
