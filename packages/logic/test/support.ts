import { createEngine } from "@infill/core";
import { escapeHtml, intl, lists, math, text } from "@infill/filters";
import { logic } from "@infill/logic";

export const templates = {
  sign: "Yours, {{ from ?? 'us' }}",
  lines: "a\nb {{ x }}\n",
  nested: "n\n  {{> lines }}\n",
  page: "<h1>{{ title }}</h1>{{ @content }}",
  framed: '{{#layout page { title: "T" } }}[{{ @content }}]{{/layout}}',
  setter: "{{#set n = 9}}{{ n }}",
  tree: "{{ node.name }}{{#each node.kids ?? [] as node}}({{> tree }}){{/each}}",
  "emails/foot er": "F{{ @number }}",
  broken: "ok\n{{ nope }}",
  via: "{{> broken }}",
  self: "{{> self }}",
};

export const engineWith = (options = {}, more = []) =>
  createEngine({
    plugins: [text(), lists(), intl(), math(), logic({ templates }), more],
    escape: escapeHtml,
    ...options,
  });

export const engine = engineWith();

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
