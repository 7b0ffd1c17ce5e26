import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";

const fixtures = join(import.meta.dirname, "fixtures");

// How long they take is shown by `npm run bench hostile`.
it.each(readdirSync(fixtures))("each template in %s ends at a limit, in a 512 MB heap", (file) => {
  const args = ["--max-old-space-size=512", "attempt.mjs", join(fixtures, file)];
  const results = JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname }));
  expect(results).not.toHaveLength(0);
  expect(results.filter(({ end }) => end !== "limit")).toEqual([]);
});
