import { type Block, Markup, whenReady } from "@infill/core";

export const tag: Block = {
  summary: "Rich text: the host wraps the body, for example in a link.",
  example: "Read {{#tag link}}the terms{{/tag}}",
  takes: "name",
  runs: "always",
  render([body], block) {
    const tags = block.options?.tags ?? {};
    const name = body.label as string;
    const wrap = Object.hasOwn(tags, name) ? tags[name] : undefined;
    if (!wrap) return block.fill(body);
    return whenReady(block.capture(body), ({ text, plain, parts = plain ? [plain] : [] }) => {
      const wrapped = wrap(text, parts);
      block.write(typeof wrapped === "string" ? new Markup(wrapped) : wrapped);
    });
  },
};
