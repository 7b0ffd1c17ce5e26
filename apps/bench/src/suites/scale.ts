import { createEngine, type Engine, InfillError, type Syntax } from "@infill/core";
import { patternSyntax, prefixSyntax } from "@infill/delimiters";
import { shellSyntax } from "@infill/env";
import { tracery } from "@infill/grammar";
import { median } from "../compare.js";

/** Compiles and renders a source, and returns what must stay in memory meanwhile. */
type Job = (source: string) => unknown;

const data = { name: "Ada" };
const fill =
  (engine: Engine): Job =>
  (source) => {
    const template = engine.compile(source);
    return [template, template.render(data)];
  };
const using = (syntax?: Syntax): Job => fill(createEngine({ syntax, invalid: "keep" }));

const DIALECTS: readonly [name: string, job: Job, token: string, unclosed: string][] = [
  ["native", using(), "{{ name }} ", "{{ name "],
  ["shell", using(shellSyntax()), "${name} ", "${name "],
  ["prefix", using(prefixSyntax("@")), "@name and ", "@ "],
  ["pattern", using(patternSyntax(/<([^<>]*)>/)), "<name> and ", "<name "],
  [
    "tracery",
    (source) => {
      const plugins = [tracery({ origin: [source], name: ["Ada"] })];
      return fill(createEngine({ plugins, invalid: "keep", limits: { steps: 1e8 } }))(
        "{{ origin() }}",
      );
    },
    "#name# and then ",
    "[name ",
  ],
];

function measure(job: Job, unit: string, megabytes: number): { time: number; heap: number } {
  const source = Buffer.from(unit.repeat((megabytes * 1e6) / unit.length)).toString();
  const runs = Array.from({ length: 3 }, () => {
    const before = liveHeap();
    const start = process.cpuUsage();
    const kept = attempt(job, source);
    const { user, system } = process.cpuUsage(start);
    return { time: (user + system) / 1000, heap: liveHeap(kept) - before };
  });
  return { time: median(runs.map((run) => run.time)), heap: median(runs.map((run) => run.heap)) };
}

/** A dialect may refuse unclosed openers, which is an end too. */
function attempt(job: Job, source: string): unknown {
  try {
    return job(source);
  } catch (error) {
    if (error instanceof InfillError && error.code !== "missing") return error;
    throw error;
  }
}

function liveHeap(..._keptAlive: unknown[]): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

console.log("\nCompile and render, 1 MB against 10 MB: processor time, and heap kept");
for (const [name, job, token, unclosed] of DIALECTS) {
  const kinds = { "plain text": "Some plain words. ", "dense tokens": token, unclosed };
  for (const [kind, unit] of Object.entries(kinds)) {
    const cells = [1, 10].map((size) => {
      const { time, heap } = measure(job, unit, size);
      return `${time.toFixed(1).padStart(8)} ms ${Math.max(heap, 0).toFixed(0).padStart(4)} MB`;
    });
    console.log(`  ${`${name}, ${kind}`.padEnd(24)}${cells.join("   ")}`);
  }
}

console.log("\nHeap after rendering distinct templates through one engine");
const engine = createEngine();
for (let count = 1; count <= 1e6; count++) {
  engine.render(`${count} {{ name }}`, data);
  if (count % 250_000 === 0)
    console.log(`  ${`${count}`.padStart(8)}  ${liveHeap().toFixed(1)} MB`);
}
