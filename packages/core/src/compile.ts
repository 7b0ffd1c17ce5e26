import type { Definition, Kind } from "./define.js";
import { show } from "./fill.js";
import { follow, readPath } from "./follow.js";
import type { Frame } from "./frame.js";
import type { Miss } from "./miss.js";
import type { Slot } from "./program.js";
import { sizeOf, weigh } from "./size.js";
import type { Expression, Key, Step, Token } from "./tree.js";
import { isPromise, isYes, whenReady } from "./values.js";

/** A compiled expression. It gives a promise only where an async render has to wait. */
export type Evaluate = (frame: Frame) => unknown;
type Apply = (value: unknown, frame: Frame) => unknown;

/** What compiling one token needs, and what it finds out. */
export interface Unit {
  /** The definition of a name. Throws if there is none. */
  define(kind: Kind, name: string): Definition;
  nest(token: Token): Slot;
  /** Steps that one evaluation costs at most, apart from plugins. */
  weight: number;
}

export function compileExpression(node: Expression, unit: Unit): Evaluate {
  unit.weight++;
  switch (node.type) {
    case "literal":
      return () => node.value;
    case "path":
      unit.weight += node.keys.length;
      return (frame) => readPath(node, frame);
    case "call": {
      const definition = unit.define("transformer", node.name);
      if (!node.args.length) return (frame) => frame.invoke(definition, node.name, undefined, []);
      const args = compileList(node.args, unit, node.lenient);
      return andThen(args, (values, frame) =>
        frame.invoke(definition, node.name, undefined, values as unknown[]),
      );
    }
    case "array":
      return andThen(compileList(node.items, unit), chargeCopies);
    case "object": {
      // Copying is far faster than building. Each key is then an own one, even `__proto__`.
      const entries = [...new Map(node.entries)];
      const constants = Object.fromEntries(
        entries.map(([key, item]) => [key, item.type === "literal" ? item.value : null]),
      );
      const computed = entries.filter(([, item]) => item.type !== "literal");
      const items = computed.map((entry) => entry[1]);
      unit.weight += entries.length;
      return andThen(compileList(items, unit), (values, frame) => {
        const object: Record<string, unknown> = { ...constants };
        computed.forEach(([key], i) => {
          object[key] = (values as unknown[])[i];
        });
        return chargeCopies(object, frame);
      });
    }
    case "text":
      return chain(
        () => "",
        node.parts.map((part) => compileTextPart(part, unit)),
      );
    case "chain":
      return chain(
        compileExpression(node.operand, unit),
        node.steps.map((step) => compileStep(step, unit)),
      );
  }
}

function compileStep(step: Step, unit: Unit): Apply {
  unit.weight++;
  switch (step.type) {
    case "key": {
      const key = compileExpression(step.key, unit);
      const kind = step.key.type === "literal" ? "field" : "computed";
      return (value, frame) =>
        value === undefined
          ? value
          : whenReady(key(frame), (found) => readKey(value, found, frame, kind));
    }
    case "filter": {
      const definition = unit.define("filter", step.name);
      const args = compileList(step.args, unit);
      const apply = (value: unknown, frame: Frame, values: unknown): unknown =>
        isPromise(values)
          ? values.then(apply.bind(null, value, frame))
          : values && frame.invoke(definition, step.name, value, values as unknown[]);
      return (value, frame) =>
        value === undefined || value === null ? value : apply(value, frame, args(frame));
    }
    case "fallback": {
      const operand = compileExpression(step.operand, unit);
      return (value, frame) => value ?? forgive(operand, frame);
    }
    case "choice": {
      const yes = compileExpression(step.yes, unit);
      const no = compileExpression(step.no, unit);
      return (value, frame) => forgive(isYes(value) ? yes : no, frame);
    }
    case "remember":
      return (value, frame) => {
        frame.remember(step.name, value);
        return value;
      };
  }
}

function readKey(container: unknown, key: unknown, frame: Frame, kind: Miss["kind"]): unknown {
  // An object as a key would have its `toString` called.
  if (key === undefined || typeof key === "object") return undefined;
  frame.charge(sizeOf(key));
  const keys: Key[] = [typeof key === "number" ? key : String(key)];
  return follow(container, keys, 0, frame, kind);
}

function compileTextPart(part: string | Token, unit: Unit): Apply {
  unit.weight++;
  if (typeof part === "string") return (text) => text + part;
  const slot = unit.nest(part);
  const evaluate = compileExpression(part.expression, unit);
  return (text, frame) =>
    whenReady(evaluate(frame), (found) =>
      whenReady(found === undefined ? frame.missing(slot) : found, (value) => {
        const piece = show(slot, value, frame);
        frame.fit((text as string).length + piece.length);
        return text + piece;
      }),
    );
}

/** Evaluates items in order into an array, which is missing if any of them is: hence `values &&`. */
function compileList(nodes: readonly Expression[], unit: Unit, lenient?: boolean): Evaluate {
  if (nodes.every((node) => node.type === "literal")) {
    unit.weight += nodes.length;
    const values = nodes.map((node) => node.value);
    return () => values.slice();
  }
  const appends = nodes.map((node): Apply => {
    const item = compileExpression(node, unit);
    return (values, frame) =>
      values &&
      whenReady(item(frame), (value) => {
        (values as unknown[]).push(value);
        return value === undefined && !lenient ? value : values;
      });
  });
  return chain(() => [], appends);
}

/**
 * `[x, x] as x` doubles at no cost in memory, but whatever walks the result pays in full. Without
 * a remembered name, nothing can be doubled again.
 */
function chargeCopies(value: unknown, frame: Frame): unknown {
  if (frame.names) frame.charge(weigh(value, frame.run, 0));
  return value;
}

/** Goes on with `operand`, so that a key missed before is no longer to blame. */
function forgive(operand: Evaluate, frame: Frame): unknown {
  frame.miss = undefined;
  return operand(frame);
}

function andThen(list: Evaluate, apply: Apply): Evaluate {
  return chain(list, [(values, frame) => values && apply(values, frame)]);
}

function chain(first: Evaluate, steps: readonly Apply[]): Evaluate {
  return (frame) => proceed(steps, 0, frame, first(frame));
}

// Here and in other hot paths `bind` stands for a closure, which every call would pay to prepare.
function proceed(steps: readonly Apply[], from: number, frame: Frame, start: unknown): unknown {
  let value = start;
  for (let i = from; i < steps.length; i++) {
    if (isPromise(value)) return value.then(proceed.bind(null, steps, i, frame));
    value = (steps[i] as Apply)(value, frame);
  }
  return value;
}
