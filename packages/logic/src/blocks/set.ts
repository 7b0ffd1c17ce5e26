import { type Block, whenReady } from "@infill/core";

export const set: Block = {
  summary: "Gives a name to a value, or changes the value of a name.",
  example: "{{#set total = price * count}}{{ total }}",
  takes: "assignment",
  optional: true,
  body: "none",
  sets: true,
  isDeclarative: true,
  render: ([tag], block) =>
    whenReady(block.value(tag), (value) => block.set(tag.label as string, value)),
};
