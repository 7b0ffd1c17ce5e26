import type { Context } from "@infill/core";
import { choose } from "./choose.js";
import { initialOf } from "./initials.js";
import { PLAIN_REQUEST, type Request, readRequest } from "./request.js";
import type { Conditions, Rule } from "./rule.js";
import { Story } from "./story.js";

/** A promise only in an async render that has to wait. */
type Text = string | Promise<string>;
type Facts = ReadonlyMap<string, string>;

const STEPS_PER_PICK = 3;

/** Answers one call of a rule. */
export function callRule(rule: Rule, args: readonly unknown[], context: Context): Text {
  const story = Story.of(context);
  return args.length
    ? repeat(rule, readRequest(args, context), story, context)
    : pick(rule, PLAIN_REQUEST, story, context);
}

function repeat(rule: Rule, request: Request, story: Story, context: Context): Text {
  const { times, separator, last } = request;
  context.charge(times);
  let text = "";
  let count = 0;
  const append = (piece: string): void => {
    const gap = !count++ ? "" : count === times ? last : separator;
    context.reserve(gap.length + piece.length);
    text += gap + piece;
  };
  const proceed = (): Text => {
    while (count < times) {
      const piece = pick(rule, request, story, context);
      if (typeof piece !== "string") return piece.then(append).then(proceed);
      append(piece);
    }
    return text;
  };
  return proceed();
}

function pick(rule: Rule, request: Request, story: Story, context: Context): Text {
  context.charge(STEPS_PER_PICK);
  const provided = story.isOutermost ? story.director?.provide(rule.name) : undefined;
  if (provided !== undefined) return finish(rule, provided, true, story);
  if (!rule.conditions) return expand(rule, request, story, context);
  const facts = readFacts(rule.conditions, context);
  return facts instanceof Promise
    ? facts.then(expand.bind(undefined, rule, request, story, context))
    : expand(rule, request, story, context, facts);
}

function readFacts({ paths, read }: Conditions, context: Context): Facts | Promise<Facts> {
  const toFacts = (values: unknown): Facts =>
    new Map(paths.map((path, i) => [path, context.print((values as unknown[])[i])]));
  const values = context.evaluate(read);
  return values instanceof Promise ? values.then(toFacts) : toFacts(values);
}

function expand(rule: Rule, request: Request, story: Story, context: Context, facts?: Facts): Text {
  const initial = wantedInitial(request, story, context);
  const choice = choose(rule, { unique: request.unique, initial, facts }, story, context);
  story.use(choice);
  if (!choice.template) return finish(rule, choice.text, false, story);

  story.initial = typeof choice.start === "string" ? undefined : initial;
  story.enter(rule);
  const text = context.render(choice.template);
  return typeof text === "string"
    ? leave(rule, story, text)
    : text.then(leave.bind(undefined, rule, story));
}

function leave(rule: Rule, story: Story, text: string): string {
  story.leave();
  return finish(rule, text, false, story);
}

function wantedInitial(
  { alliterate }: Request,
  story: Story,
  context: Context,
): string | undefined {
  if (!alliterate && !(story.isOutermost && story.director?.alliterate)) return story.initial;
  const model = typeof alliterate === "string" ? alliterate : story.previous;
  context.charge(model.length / 4);
  return (alliterate === true && story.initial) || initialOf(model);
}

function finish(rule: Rule, text: string, provided: boolean, story: Story): string {
  story.previous = text;
  story.initial = undefined;
  if (story.isOutermost) story.director?.record(rule.name, text, provided);
  return text;
}
