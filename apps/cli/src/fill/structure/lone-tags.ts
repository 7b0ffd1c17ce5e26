import type { Span } from "@infill/core";
import { inTemplate, type Source } from "../../system/problem.js";
import type { Mask } from "./mask.js";

const LINE = /^([ \t]*)((?:-[ \t]+)*)(.*)$/gm;
const STARTS_BLOCK_SCALAR = /(?:^|\s)[|>][+\-\d]{0,2}[ \t]*(?:#.*)?$/;

const ADVICE =
  'Make the tag a key and indent the lines under it, as in "{{#if tls}}": and "{{:else}}":, ' +
  "or fill the file as plain text with --format text.";

/**
 * Refuses a tag that has a line to itself outside a block scalar. Its author means it to go around
 * the lines that follow, and YAML might read all of them as one string.
 */
export function refuseLoneTags(source: Source, { masked, tags }: Mask): void {
  if (!tags.length) return;
  const byStart = new Map<number, Span>(tags.map((tag) => [tag.start, tag]));
  let scalarIndent = Infinity;
  for (const { 1: indent = "", 2: dashes = "", 3: rest = "", index } of masked.matchAll(LINE)) {
    if (!(dashes + rest).trim() || indent.length > scalarIndent) continue;
    const tag = byStart.get(index + indent.length);
    if (tag && tag.end - tag.start === rest.trimEnd().length) {
      const reason =
        "A tag cannot have a line to itself, nor a block stand around lines, in a file that is filled by its structure";
      throw inTemplate(source, tag, reason).with({ advice: ADVICE });
    }
    const keyIndent = /^[|>]/.test(rest) ? indent.length : indent.length + dashes.length;
    scalarIndent = STARTS_BLOCK_SCALAR.test(rest) ? keyIndent : Infinity;
  }
}
