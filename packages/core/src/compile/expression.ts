// Turns an expression into a closure.
import type { Miss } from "../explain/missing-value.js";
import { Markup } from "../model/markup.js";
import type { Expression, Key, Step, Token } from "../model/tree.js";
import type { Defined, Kind } from "../model/vocabulary.js";
import { filterMarkup, invoke, operate, withoutMarkup } from "../render/call-plugin.js";
import { fit, sizeOf, weigh } from "../render/limits.js";
import { follow, readPath } from "../render/path.js";
import { show } from "../render/print.js";
import type { Evaluate, Slot } from "../render/program.js";
import type { RenderScope } from "../render/scope.js";
import { orMissing } from "../render/token.js";
import { isYes } from "../values/kinds.js";
import { isPromise, whenReady } from "../values/promises.js";

type Apply = (value: unknown, scope: RenderScope) => unknown;

/** What compiling one token needs, and what it finds out. */
export interface Unit {
  /** The definition of a name. Throws if there is none. */
  define<Of extends Kind>(kind: Of, name: string): Defined<Of>;
  /** A slot for a token inside this one. */
  nest(token: Token): Slot;
  refuse(reason: string): never;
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
      return (scope) => readPath(node, scope);
    case "call": {
      const definition = unit.define("transformers", node.name);
      if (!node.args.length) return (scope) => invoke(definition, undefined, [], scope);
      const args = compileList(node.args, unit, node.lenient);
      return andThen(args, (values, scope) =>
        invoke(definition, undefined, values as unknown[], scope),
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
      return andThen(compileList(items, unit), (values, scope) => {
        const object: Record<string, unknown> = { ...constants };
        computed.forEach(([key], i) => {
          object[key] = (values as unknown[])[i];
        });
        return chargeCopies(object, scope);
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
    case "block":
      return unit.refuse("A block cannot stand inside an expression");
  }
}

function compileStep(step: Step, unit: Unit): Apply {
  unit.weight++;
  switch (step.type) {
    case "key": {
      const key = compileExpression(step.key, unit);
      const kind = step.key.type === "literal" ? "field" : "computed";
      return (value, scope) =>
        value === undefined
          ? value
          : whenReady(key(scope), (found) => readKey(value, asOperand(found), scope, kind));
    }
    case "filter": {
      const definition = unit.define("filters", step.name);
      const args = compileList(step.args, unit);
      const apply = (value: unknown, scope: RenderScope, values: unknown): unknown => {
        if (isPromise(values)) return values.then(apply.bind(null, value, scope));
        if (!values) return undefined;
        return Markup.is(value)
          ? filterMarkup(definition, value, values as unknown[], scope)
          : invoke(definition, value, values as unknown[], scope);
      };
      return (value, scope) =>
        value === undefined || value === null ? value : apply(value, scope, args(scope));
    }
    case "fallback": {
      const operand = compileExpression(step.operand, unit);
      return (value, scope) => value ?? forgive(operand, scope);
    }
    case "choice": {
      const yes = compileExpression(step.yes, unit);
      const no = compileExpression(step.no, unit);
      return (value, scope) => forgive(isYes(value) ? yes : no, scope);
    }
    case "remember":
      return (value, scope) => {
        scope.remember(step.name, value);
        return value;
      };
    case "operator":
      return compileOperator(step, unit);
  }
}

function compileOperator({ name, operand }: Step & { type: "operator" }, unit: Unit): Apply {
  const definition = unit.define("operators", name);
  const operation =
    definition.value[operand ? "infix" : "prefix"] ?? unit.refuse(`"${name}" cannot stand there`);
  // In `a in [b, c]`, a missing `b` must not hide `c`.
  const right =
    operation.lenient && operand?.type === "array"
      ? compileList(operand.items, unit, true)
      : operand && compileExpression(operand, unit);
  const isAbsent = (value: unknown, scope: RenderScope): boolean => {
    if (operation.lenient) return false;
    if (value === null) scope.miss = { container: null, keys: [name], index: 0, kind: "null" };
    return value === undefined || value === null;
  };
  const finish = (left: unknown, scope: RenderScope, other: unknown): unknown => {
    if (isPromise(other)) return other.then(finish.bind(null, left, scope));
    if (right && isAbsent(other, scope)) return undefined;
    return operate(definition, operation, left, asOperand(other), scope);
  };
  return (value, scope) => {
    if (isAbsent(value, scope)) return undefined;
    const left = asOperand(value);
    return operation.settle?.(left) ?? finish(left, scope, right?.(scope));
  };
}

function asOperand(value: unknown): unknown {
  return Markup.is(value) ? value.plain : value;
}

function readKey(
  container: unknown,
  key: unknown,
  scope: RenderScope,
  kind: Miss["kind"],
): unknown {
  // An object as a key would have its `toString` called.
  if (key === undefined || typeof key === "object") return undefined;
  scope.charge(sizeOf(key));
  const keys: Key[] = [typeof key === "number" ? key : String(key)];
  return follow(container, keys, 0, scope, kind);
}

function compileTextPart(part: string | Token, unit: Unit): Apply {
  unit.weight++;
  if (typeof part === "string") return (text) => text + part;
  const slot = unit.nest(part);
  const evaluate = compileExpression(part.expression, unit);
  return (text, scope) =>
    whenReady(evaluate(scope), (found) =>
      whenReady(orMissing(slot, scope, found), (value) => {
        const piece = show(value, slot, scope);
        fit(scope, (text as string).length + piece.length);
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
    return (values, scope) =>
      values &&
      whenReady(item(scope), (value) => {
        (values as unknown[]).push(withoutMarkup(value, scope));
        return value === undefined && !lenient ? value : values;
      });
  });
  return chain(() => [], appends);
}

/**
 * `[x, x] as x` doubles at no cost in memory, but whatever walks the result pays in full. Without
 * a remembered name, nothing can be doubled again.
 */
function chargeCopies(value: unknown, scope: RenderScope): unknown {
  if (scope.names) scope.charge(weigh(value, scope.run, 0));
  return value;
}

/** Goes on with `operand`, so that a key missed before is no longer to blame. */
function forgive(operand: Evaluate, scope: RenderScope): unknown {
  scope.miss = undefined;
  return operand(scope);
}

function andThen(list: Evaluate, apply: Apply): Evaluate {
  return chain(list, [(values, scope) => values && apply(values, scope)]);
}

function chain(first: Evaluate, steps: readonly Apply[]): Evaluate {
  return (scope) => proceed(steps, 0, scope, first(scope));
}

function proceed(
  steps: readonly Apply[],
  from: number,
  scope: RenderScope,
  start: unknown,
): unknown {
  let value = start;
  for (let i = from; i < steps.length; i++) {
    if (isPromise(value)) return value.then(proceed.bind(null, steps, i, scope));
    value = (steps[i] as Apply)(value, scope);
  }
  return value;
}
