import {
  createEngine,
  type Engine,
  type EngineOptions,
  InfillError,
  type Limits,
  type RenderOptions,
  suggest,
} from "@infill/core";
import { type Call, valuesOf } from "../../args/call.js";
import { wrongCall } from "../../system/problem.js";

const ADJUSTABLE = ["steps", "output", "depth"];

/** For each byte of input, so that no file fails merely for its size. */
const STEPS_PER_BYTE = 4;
const OUTPUT_PER_BYTE = 8;

/** The flags that are the engine's own settings, checked. `size` is that of the input, in bytes. */
export function settingsOf(call: Call, size: number): EngineOptions {
  const { flags } = call;
  const options = {
    missing: flags.missing,
    invalid: flags.invalid,
    locale: flags.locale?.replaceAll("_", "-"),
    timeZone: flags["time-zone"],
    decimal: flags.decimal ?? (flags.each ? "unknown" : undefined),
    limits: {
      ...defaultLimits(size),
      ...Object.fromEntries(valuesOf(call, "limit").map(readLimit)),
    },
  } as EngineOptions;
  try {
    createEngine(options).run({}, { now: flags.now }, (scope) => scope.now);
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    if (error.setting === "now") throw wrongCall("--now takes ISO 8601, as in 2031-03-08T10:00Z");
    const flag = error.setting?.replace("timeZone", "time-zone").replace("limits.", "limit ");
    throw wrongCall(error.reason.replace(/^".*?"/, `--${flag}`));
  }
  return options;
}

/** The options of record `index`, which depend on nothing else, so that slices join to the whole. */
export function renderOptionsOf(
  { flags }: Call,
  engine: Engine,
): (index?: number) => RenderOptions {
  const { seed } = flags;
  // All records of a run have one "now". With a seed it is the engine's fixed day.
  const now = engine.run({}, { now: flags.now, seed }, (scope) => scope.now.getTime());
  return (index) => ({ now, seed: seed && index !== undefined ? `${seed}:${index}` : seed });
}

function defaultLimits(size: number): Partial<Limits> {
  const { steps, output } = createEngine().settings.limits;
  return {
    source: Infinity,
    steps: steps + size * STEPS_PER_BYTE,
    output: output + size * OUTPUT_PER_BYTE,
  };
}

function readLimit(written: string): [string, number] {
  const [name = "", value = ""] = written.replace(/^limits\./, "").split("=");
  const amount = value === "none" ? Infinity : Number(value);
  if (ADJUSTABLE.includes(name) && value && amount >= 0) return [name, amount];
  const reason = "--limit takes steps=N, output=N or depth=N";
  throw wrongCall(reason, suggest(name, ADJUSTABLE));
}
