// Seeded output is a promise to users: changing how a choice is made changes their stories.

import { type Context, InfillError } from "@infill/core";
import { canStartWith } from "./initials.js";
import { type Choice, type Rule, totalsOf } from "./rule.js";
import type { Story } from "./story.js";

/** What one call asks of its choice. */
export interface Wish {
  readonly unique: boolean;
  readonly initial: string | undefined;
  /** The printed values of the paths that the rule's conditions ask about. */
  readonly facts: ReadonlyMap<string, string> | undefined;
}

/** Levels of depth left for what heights do not see, such as other plugins. */
const SPARE_LEVELS = 4;
/** A rule that calls itself twice fills memory long before it nears the depth limit. */
const MOST_RECURSIONS = 1000;
const CHOICES_PER_STEP = 2;

export function choose(rule: Rule, wish: Wish, story: Story, context: Context): Choice {
  const { unique, initial, facts } = wish;
  const room =
    story.recursions < MOST_RECURSIONS ? context.limits.depth - context.depth - SPARE_LEVELS : 0;
  if (rule.tallest <= room && !unique && !initial && !facts) {
    return draw(rule.choices, rule.totals, context);
  }

  context.charge(5 + rule.choices.length / CHOICES_PER_STEP);
  let choices = facts ? fitting(rule, facts, context) : rule.choices;
  if (unique) choices = unused(rule, choices, story);
  if (rule.tallest > room) choices = ending(rule, choices, room);
  if (initial) choices = alliterating(choices, initial);
  return draw(choices, rule.totals && totalsOf(choices), context);
}

/** The choices whose conditions hold, or else those that have none. */
function fitting(rule: Rule, facts: ReadonlyMap<string, string>, context: Context): Choice[] {
  const holding = rule.choices.filter(({ when }) => {
    context.charge(when.length);
    return when.length && when.every(([path, values]) => values.has(facts.get(path) as string));
  });
  const choices = holding.length ? holding : rule.choices.filter(({ when }) => !when.length);
  if (choices.length) return choices;
  const paths = [...facts.keys()].map((path) => `"${path}"`).join(" and ");
  const reason = `No entry of the rule "${rule.name}" fits ${paths}: add one without "when"`;
  throw new InfillError("plugin", reason);
}

function unused(rule: Rule, choices: readonly Choice[], story: Story): Choice[] {
  const used = story.used();
  const left = choices.filter((choice) => !used.has(choice));
  if (left.length) return left;
  const reason = `The rule "${rule.name}" is exhausted: all ${choices.length} entries have been used`;
  throw new InfillError("plugin", reason);
}

/** The choices that can finish in the room left, or else those that finish soonest. */
function ending(rule: Rule, choices: readonly Choice[], room: number): Choice[] {
  const lowest = choices.reduce((low, choice) => Math.min(low, choice.height), Infinity);
  if (lowest < Infinity) return choices.filter(({ height }) => height <= Math.max(room, lowest));
  const reason = `The rule "${rule.name}" cannot end within the depth limit`;
  throw new InfillError("limit", reason, { setting: "limits.depth" });
}

/** The choices that can start with a letter, or else all. */
function alliterating(choices: readonly Choice[], initial: string): readonly Choice[] {
  const alike = choices.filter((choice) => canStartWith(choice, initial));
  return alike.length ? alike : choices;
}

function draw(
  choices: readonly Choice[],
  totals: readonly number[] | undefined,
  context: Context,
): Choice {
  const random = choices.length > 1 ? context.random() : 0;
  if (!totals) return choices[Math.floor(random * choices.length)] as Choice;
  let [low, high] = [0, totals.length - 1];
  const point = random * (totals[high] as number);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (point < (totals[middle] as number)) high = middle;
    else low = middle + 1;
  }
  return choices[low] as Choice;
}
