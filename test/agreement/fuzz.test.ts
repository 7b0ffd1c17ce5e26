import { createEngine, InfillError } from "@infill/core";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import fc from "fast-check";
import { expect, it } from "vitest";
import { streamed } from "./support.js";

const WORDS = [
  ..."{{ {{ {{ }} }} }} ~ # / : ! > -- - + * % ( ) [ ] { } , . | ?? ? = == <= ' \" @ \\".split(" "),
  ..."a xs 1 1.5 not and or in as else if each raw set case switch p index length".split(" "),
  ...["{{#if a}}", "{{/if}}", "{{else}}", "{{:else if a}}", "{{#each xs as a}}", "{{/each}}"],
  ...["{{#raw}}", "{{/raw}}", "{{> p}}", "{{!", "{{!--", "--}}", "{{ a }}", "{{#set a = 2}}"],
  ...[" ", " ", "\n", "\r\n", "\t", "\uFEFF", "é"],
];
const source = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 14 })
  .map((words) => words.join(""));
const data = { a: 1, xs: [1, 2] };

async function outcomeOf(render) {
  try {
    return await render();
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    return null;
  }
}

it.each(["error", "keep"])(
  "any string renders or is refused, also in chunks: invalid %s",
  async (invalid) => {
    const engine = createEngine({
      plugins: [standard(), logic({ templates: { p: "p\n" } })],
      invalid,
      missing: "empty",
    });
    const property = fc.asyncProperty(
      source,
      fc.integer({ min: 1, max: 5 }),
      async (text, size) => {
        const compiles = !!(await outcomeOf(() => engine.compile(text).variables));
        expect(engine.check(text).length === 0).toBe(compiles);
        const whole = await outcomeOf(() => engine.render(text, data));
        expect(await outcomeOf(() => streamed(engine, data, text, size))).toBe(whole);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
  },
);
