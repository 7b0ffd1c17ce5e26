// The two blocks whose content is not read as a template.
import type { Block } from "@infill/core";

export const raw: Block = {
  summary: "Text as it stands, tokens included.",
  example: "{{#raw}}{{ name }}{{/raw}}",
  body: "text",
  runs: "always",
  isDeclarative: true,
  render: ([body], block) => block.fill(body),
};

export const comment: Block = {
  summary: "A comment, which leaves nothing.",
  example: "{{! A note }}{{!-- It may hold }} --}}",
  takes: "comment",
  body: "none",
  isDeclarative: true,
  render() {},
};
