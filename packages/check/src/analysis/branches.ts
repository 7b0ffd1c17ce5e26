// The branches of a block, by what their clauses say of when they run and what they bind.
import type { Clause, Expression, Span } from "@infill/core";
import { type Guard, signatureOf, type Value } from "../flow/facts.js";
import type { Ending } from "../flow/flow.js";
import { itemsOf, keysOf } from "../types/member.js";
import { EMPTY, FILLED, NO, YES } from "../types/narrow.js";
import { has, MARKUP, present, type Type, UNKNOWN, without } from "../types/shape.js";
import { NO_PROOF, type Proof, proveEqual } from "./comparison.js";
import type { Context } from "./context.js";
import { demandKinds, demandPresent } from "./demand.js";
import { evaluate } from "./expression.js";
import { blame } from "./path.js";
import { resultOf } from "./result.js";

/** One branch: of a block in text, or of a directive in an object template. */
export interface Arm {
  /** As messages call it, such as `#each`. */
  readonly name: string;
  readonly clause: Clause;
  readonly args: readonly Expression[];
  readonly alias?: string | undefined;
  /** Makes its tag the place of problems. */
  locate(): Span;
  walkBody(): void;
}

/** Walks each arm with what is known when it runs. With `isTotal`, one of them always does. */
export function walkArms(context: Context, arms: readonly Arm[], isTotal?: boolean): void {
  const { flow } = context;
  const since = flow.facts.types.mark;
  const endings: Ending[] = [];
  /** What holds once an arm has been passed over. */
  const passed: Guard[] = [];
  const hasPassed = (count: number): boolean => passed.slice(0, count).every((guard) => guard());

  // What the tags prove and remember ends with the block.
  flow.branch(
    () => true,
    () => {
      const wasDead = flow.isDead;
      let subject: Value | undefined;
      let isReached = true;
      for (const arm of arms) {
        context.place = arm.locate();
        const values = evaluateTag(context, arm);
        subject ??= values[0];
        const { runs } = arm.clause;
        const { yes, no } = proofOf(context, arm, values, subject);
        const count = passed.length;
        if (runs !== "never") {
          const ending = flow.branch(
            () => isReached && yes(),
            () => walkArm(context, arm, values[0]),
            since,
          );
          endings.push({ ...ending, guard: () => hasPassed(count) && yes() });
        }
        passed.push(no);
        isReached &&= flow.facts.either([no]);
        flow.isDead = wasDead || !isReached;
      }
      if (isReached && !isTotal) {
        endings.push({
          ...flow.branch(() => true, undefined, since),
          guard: () => hasPassed(passed.length),
        });
      }
    },
  );
  flow.join(endings);
}

/** The values of a tag, held against what its clause takes. */
export function evaluateTag(
  context: Context,
  { name, clause, args }: Pick<Arm, "name" | "clause" | "args">,
): Value[] {
  return args.map((arg) => {
    const value = evaluate(context, arg, clause.runs === "if-yes" ? "tested" : "used");
    if (!clause.optional && clause.runs !== "if-equal") demandPresent(context, value);
    if (demandKinds(context, name, clause.input, value)) return value;
    return context.flow.facts.value(UNKNOWN, value.label);
  });
}

function proofOf(
  context: Context,
  { clause }: Arm,
  values: readonly Value[],
  subject: Value | undefined,
): Proof {
  const { facts } = context.flow;
  const [value] = values;
  switch (clause.runs) {
    case "always":
    case "otherwise":
      return { yes: () => true, no: () => false };
    case "if-yes":
    case "for-each": {
      if (!value) return NO_PROOF;
      const [yes, no] = clause.runs === "if-yes" ? [YES, NO] : [FILLED, EMPTY];
      return { yes: () => facts.assume(value, yes), no: () => facts.assume(value, no) };
    }
    case "if-equal": {
      if (!subject) return NO_PROOF;
      const proofs = values.map((own) => proveEqual(context, subject, own));
      return {
        yes: () => facts.either(proofs.map(({ yes }) => yes)),
        no: () => proofs.every(({ no }) => no()),
      };
    }
    default:
      return NO_PROOF;
  }
}

function walkArm(context: Context, arm: Arm, value: Value | undefined): void {
  const { flow, problems } = context;
  const { clause, alias } = arm;
  const isLoop = clause.runs === "for-each";
  const walk = (): void =>
    flow.names.inside(isLoop ? "item" : "block", () => {
      if (alias !== undefined)
        flow.names.bind(alias, { value: aliasOf(context, alias, value, isLoop) });
      bindNames(context, clause, value);
      arm.walkBody();
    });
  if (!isLoop) {
    walk();
    return;
  }
  const { size } = problems;
  flow.repeat(walk, () => problems.truncate(size));
}

function aliasOf(
  { flow: { facts } }: Context,
  alias: string,
  value: Value | undefined,
  isLoop: boolean,
): Value {
  if (!value) return facts.value(UNKNOWN, alias);
  if (!isLoop) return value;
  const containers = without(present(facts.typeOf(value)), "string");
  const items = containers.length ? itemsOf(containers) : UNKNOWN;
  return facts.value(blame(items, "optional", alias), alias);
}

/** Binds the names that a clause gives, such as `@index`. */
export function bindNames({ flow }: Context, { binds = {} }: Clause, subject?: Value): void {
  for (const [name, description] of Object.entries(binds)) {
    const input = subject && { type: present(subject.type), label: subject.label };
    const { means, keepsMarkup, summary } = description;
    let type: Type = keepsMarkup ? MARKUP : resultOf({ description, input, args: [] });
    if (
      subject &&
      input &&
      (means === "key" || (means === "position" && !has(input.type, "object")))
    ) {
      const keys = keysOf(input.type, signatureOf(subject));
      if (keys.length) type = keys;
    }
    flow.names.bind(name, { value: flow.facts.value(type, name), summary });
  }
}
