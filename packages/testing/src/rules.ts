import {
  createEngine,
  type Engine,
  type EngineOptions,
  InfillError,
  type Plugin,
  type Plugins,
} from "@infill/core";
import { describe, outcomeOf, report, type Sample } from "./outcome.js";
import { snapshot } from "./snapshot.js";

/** Several, so that a coin tossed with `Math.random()` cannot agree with itself by luck. */
const SEEDS = Array.from({ length: 20 }, (_, index) => index);

type Build = () => Engine;
type Rule = (sample: Sample, build: Build, used: Engine) => Promise<string | undefined>;

/**
 * Checks a plugin against the rules for plugins, on the given samples, and rejects with one error
 * that lists each breach. `options` are those of the engine, such as other plugins that it needs.
 */
export async function assertPlugin(
  createPlugin: () => Plugin | Plugins,
  samples: readonly Sample[],
  options: EngineOptions = {},
): Promise<void> {
  if (!samples.length) throw new InfillError("config", "There are no samples to run");
  const build: Build = () =>
    createEngine({ ...options, plugins: [options.plugins ?? [], createPlugin()] });
  const used = build();
  const failures: string[] = [];
  for (const sample of samples) {
    for (const rule of [compiles, leavesDataAlone, repeats, keepsNoState, agreesWhenAsync]) {
      const breach = await rule(sample, build, used);
      if (!breach) continue;
      failures.push(`${sample.template}: ${breach}`);
      // One fault would break the later rules too.
      break;
    }
  }
  report(failures);
}

/** A sample with a typo would fail alike every time, and so prove nothing. */
const compiles: Rule = async ({ template }, _build, used) => {
  const [problem] = used.check(template);
  return problem && `it does not compile: ${problem.message}`;
};

const leavesDataAlone: Rule = async (sample, build) => {
  const before = snapshot(sample.data);
  await renderAsync(build(), sample, 0);
  return snapshot(sample.data) === before ? undefined : "the data was changed";
};

const repeats: Rule = (sample, build) => {
  const [one, other] = [build(), build()];
  return compare("the same seed gave different output", (seed) => [
    () => renderAsync(one, sample, seed),
    () => renderAsync(other, sample, seed),
  ]);
};

const keepsNoState: Rule = async (sample, build, used) => {
  await renderAsync(used, sample, -1);
  const [fresh, again] = [
    await renderAsync(build(), sample, 0),
    await renderAsync(used, sample, 0),
  ];
  return fresh === again ? undefined : `state leaks between renders: ${fresh}, then ${again}`;
};

const agreesWhenAsync: Rule = async ({ template, data, options }, _build, used) => {
  const render = (seed: number): Promise<string | InfillError> =>
    outcomeOf(() => used.render(template, data, { ...options, seed }));
  const first = await render(0);
  if (first instanceof InfillError && first.code === "async") return undefined;
  return compare("render and renderAsync disagree", (seed) => [
    () => render(seed).then(describe),
    () => renderAsync(used, { template, data, options }, seed),
  ]);
};

async function renderAsync(engine: Engine, sample: Sample, seed: number): Promise<string> {
  const { template, data, options } = sample;
  return describe(await outcomeOf(() => engine.renderAsync(template, data, { ...options, seed })));
}

type Attempt = () => Promise<string>;

async function compare(
  breach: string,
  attempts: (seed: number) => [Attempt, Attempt],
): Promise<string | undefined> {
  for (const seed of SEEDS) {
    const [first, second] = attempts(seed);
    const [one, other] = [await first(), await second()];
    if (one !== other) return `${breach}: ${one}, then ${other}`;
  }
  return undefined;
}
