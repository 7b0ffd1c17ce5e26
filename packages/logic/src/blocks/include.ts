import { type Block, type Templates, whenReady } from "@infill/core";

export function include(templates: Templates | undefined): Block {
  return {
    summary: "Fills another template, which sees the same data and any arguments.",
    example: "{{> footer { year: 2031 } }}",
    takes: "template",
    body: "none",
    templates,
    isDeclarative: true,
    render: ([tag], block) => block.include(tag),
  };
}

export function layout(templates: Templates | undefined): Block {
  return {
    summary: "Fills another template, in which @content is this body.",
    example: '{{#layout page { title: "Your order" } }}Thank you{{/layout}}',
    takes: "template",
    runs: "always",
    binds: {
      "@content": {
        summary: "The body of the template that uses this layout.",
        gives: "string",
        keepsMarkup: true,
      },
    },
    templates,
    isDeclarative: true,
    render: ([body], block) =>
      whenReady(block.capture(body), (content) => block.include(body, { "@content": content })),
  };
}
