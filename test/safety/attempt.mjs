// Renders each template of a fixture on an engine with every plugin, and prints how each ended.
// It is a program of its own, so that it can be run under a small heap.
import { readFileSync } from "node:fs";
import { chance } from "@infill/chance";
import { createEngine } from "@infill/core";
import { faker } from "@infill/faker";
import { escapeHtml } from "@infill/filters";
import { madlibs } from "@infill/grammar";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { renderObject } from "@infill/objects";
import { standard } from "@infill/preset";

const templates = {
  fork: "{{> fork }}{{> fork }}",
  tree: "{{#if n > 0}}{{> tree { n: n - 1 } }}{{> tree { n: n - 1 } }}{{/if}}",
  twice: "{{ @content }}{{ @content }}",
  indented:
    "a\nb\n{{#if n > 0}}\n {{> indented { n: n - 1 } }}\n {{> indented { n: n - 1 } }}\n{{/if}}",
  stack: `${"{{#if true}}".repeat(60)}{{> stack }}${"{{/if}}".repeat(60)}`,
};
const plain = createEngine({
  plugins: [standard(), logic({ templates }), faker(), chance(), madlibs()],
});
const escaping = plain.extend({ escape: escapeHtml });

const page = plain.extend({ plugins: [html()] });

const cyclic = { list: [] };
cyclic.list.push(cyclic);
const data = { cyclic, deep: Array.from({ length: 1e5 }).reduce((inner) => [inner], []) };

/** A template may be given as `[text, times]` pieces, to keep the fixture short. */
const expand = (pieces) => pieces.map(([text, times = 1]) => text.repeat(times)).join("");

const results = JSON.parse(readFileSync(process.argv[2], "utf8")).map((attempt) => {
  const { name, pieces, template = expand(pieces) } = attempt;
  const engine = attempt.escape === "page" ? page : attempt.escape ? escaping : plain;
  const start = process.cpuUsage();
  let end = "output";
  try {
    if (typeof template === "string") engine.render(template, data, { seed: 1 });
    else renderObject(template, data, { engine, seed: 1 });
  } catch (error) {
    end = error.code === "limit" ? "limit" : error.message;
  }
  const { user, system } = process.cpuUsage(start);
  return { name, end, milliseconds: Math.round((user + system) / 1000) };
});
console.log(JSON.stringify(results));
