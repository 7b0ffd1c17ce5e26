import { createEngine } from "@infill/core";
import { compileObject } from "@infill/objects";
import { rethrowing } from "../shared/host.js";
import { isRecord, ownMember } from "../shared/javascript.js";
import { toNative } from "./native.js";
import type { Options } from "./options.js";
import { ITEMS, parse } from "./syntax.js";
import { type Reference, transformersFor } from "./transformers.js";

/** The arguments of `placeholder` by name. */
export interface NamedArguments {
  readonly template?: unknown;
  readonly data?: unknown;
  readonly options?: Options | undefined;
}

/** Takes more arguments, of which it has those named in `Given`. With all, it gives the result. */
export type Replace<Given = never> = <More extends NamedArguments>(
  parameters: More,
) => "template" | "data" extends Given | keyof More ? unknown : Replace<Given | keyof More>;

const NAMES = ["template", "data", "options"] as const;

const engine = createEngine({ lookup: ownMember });

/** Fills a string, or the strings of a structure into a new one. `Result` is taken on trust. */
export function placeholder<Result = string>(
  template: string,
  data?: unknown,
  options?: Options,
): Result;
export function placeholder<Result = unknown>(
  template: unknown,
  data?: unknown,
  options?: Options,
): Result;
export function placeholder(template: unknown, data: unknown = {}, options?: Options): unknown {
  const transformers = transformersFor(options ?? {});
  const syntax = { name: "object-placeholder", parse, transformers };
  const clone = (reference: object): unknown => (reference as Reference).value;
  return rethrowing(() =>
    engine.run(data, undefined, (scope) => {
      scope.remember(ITEMS, {});
      const native = toNative(template, options?.error === false, scope);
      return compileObject(native, { engine, syntax, clone }).fill(scope);
    }),
  );
}

/** `placeholder` with named arguments. It gives a function until it has `template` and `data`. */
export const replace = expecting({}) as Replace;

function expecting(given: NamedArguments): (parameters: NamedArguments) => unknown {
  return (parameters) => {
    if (!isRecord(parameters) || !NAMES.some((name) => name in parameters)) {
      throw new TypeError("Expected an object with template, data or options");
    }
    const all: NamedArguments = { ...given, ...parameters };
    const isComplete = "template" in all && "data" in all;
    return isComplete ? placeholder(all.template, all.data, all.options) : expecting(all);
  };
}

placeholder.replace = replace;
