import { isDeepStrictEqual } from "node:util";

/** One unit of work. `index` counts calls, so that it can vary its data. */
export type Work = (index: number) => unknown;

/** Contenders on the same work. The first is ours, and the ratios are to it. */
export interface Contest {
  readonly title: string;
  readonly contenders: Readonly<Record<string, Work>>;
  /** For random output, which cannot be equal: whether one result is of the right kind. */
  readonly accepts?: (result: unknown) => boolean;
}

const ROUNDS = 41;
const ROUND_MILLISECONDS = 15;
const WARM_UP_MILLISECONDS = 400;

/** Checks that the contenders agree, times them in turns, and prints medians and ratios. */
export function compare(contest: Contest): void {
  requireAgreement(contest);
  const runners = Object.entries(contest.contenders).map(([name, work]) => {
    const run = runnerOf(work);
    // Cold code is many times slower, and would make the rounds too short to ever warm it.
    for (let spent = 0, count = 1; spent < WARM_UP_MILLISECONDS; count *= 2) spent += run(count);
    let calls = 1;
    while (run(calls) < ROUND_MILLISECONDS) calls *= 2;
    return { name, run, calls, times: [] as number[] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, calls, times } of round % 2 ? runners.toReversed() : runners) {
      times.push((run(calls) / calls) * 1e6);
    }
  }
  const ours = runners[0]?.times ?? [];
  console.log(`\n${contest.title}`);
  runners.forEach(({ name, times }, i) => {
    // Taken round by round, a ratio is spared the machine's slow and fast spells.
    const ratio = median(times.map((time, round) => time / (ours[round] as number)));
    const verdict = i ? `we run at ${ratio.toFixed(2)}× its speed` : "";
    const time = `${Math.round(median(times))}`.padStart(10);
    console.log(`  ${name.padEnd(28)}${time} ns   ${verdict}`);
  });
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

function requireAgreement({ title, contenders, accepts }: Contest): void {
  for (let index = 0; index < 16; index++) {
    const results = Object.entries(contenders).map(([name, work]) => [name, work(index)] as const);
    for (const [name, result] of results) {
      if (accepts ? accepts(result) : isDeepStrictEqual(result, results[0]?.[1])) continue;
      throw new Error(`${title}: ${name} gave ${JSON.stringify(result)?.slice(0, 500)}`);
    }
  }
}

/**
 * Gives a function that does the work so many times, and returns the milliseconds of processor
 * time that it took: unlike the clock, that leaves out other programs and counts the collector.
 */
function runnerOf(work: Work): (calls: number) => number {
  let next = 16;
  return (calls) => {
    const start = process.cpuUsage();
    let checksum = 0;
    for (let i = 0; i < calls; i++) checksum += consume(work(next++));
    const { user, system } = process.cpuUsage(start);
    if (!checksum) throw new Error("A contender gave nothing");
    return (user + system) / 1000;
  };
}

/** Reading a character makes the engine join a string that is still a tree of pieces. */
function consume(result: unknown): number {
  return typeof result === "string" ? result.charCodeAt(result.length >> 1) : Number(!!result);
}
