import { type Filter, InfillError } from "@infill/core";
import { callHost } from "../shared/host.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { FUNCTIONS } from "./functions.js";
import { foldCase } from "./lookup.js";

/** Arguments go on the stack, which a template must not be able to overflow. */
const MAX_ARGUMENTS = 10_000;

/** Takes the value so far, then the arguments as text. */
// Declared as a method, so that a function may state which type of value it expects.
export type CustomFunction = { run(value: unknown, ...args: string[]): unknown }["run"];

/** The functions of a holder, by lower-case name. */
export let filtersOf: (holder: FunctionsHolder) => Readonly<Record<string, Filter>>;

/** The functions that a `PowerReplace` knows: the built-in ones, and any that are added. */
export class FunctionsHolder {
  #filters = FUNCTIONS;

  static {
    keepUnproxied(FunctionsHolder);
    filtersOf = (holder) => holder.#filters;
  }

  /** Adds a function, or replaces the one with this name in any letter case. */
  addFunction(name: string, run: CustomFunction): this {
    if (typeof name !== "string" || typeof run !== "function") {
      throw new InfillError("config", "addFunction takes a name and a function");
    }
    const filter: Filter = (value, args) => {
      if (args.length > MAX_ARGUMENTS) throw new InfillError("limit", "Too many arguments");
      // The core would skip the later functions after a null.
      return callHost(() => run(value, ...(args as string[]))) ?? "";
    };
    this.#filters = { ...this.#filters, [foldCase(name)]: filter };
    return this;
  }
}
