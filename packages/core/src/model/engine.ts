import type { KeepsInference } from "../types/keeps-inference.js";
import type { InfillError } from "./error.js";
import type {
  CheckOptions,
  CompileOptions,
  EngineOptions,
  RenderOptions,
  Settings,
} from "./options.js";
import type { Plugin, Vocabulary } from "./plugin.js";
import type { RootScope } from "./scope.js";
import type { Arguments, Template } from "./template.js";
import type { Tree } from "./tree.js";

/** A source as far as types may rely on it. */
type Trusted<Source, Infers> = [Infers] extends [true] ? Source : string;

/**
 * Settings and plugins, frozen. `Infers` is true while they leave the language as it is, so that
 * data can be checked against a literal source.
 */
export interface Engine<Infers extends boolean = boolean> {
  readonly settings: Settings;
  readonly plugins: readonly Plugin[];
  /** All that its plugins define, by name. */
  readonly vocabulary: Vocabulary;
  /** Derives another engine. Plugins add up, limits merge, and other options replace. */
  extend<const Options extends EngineOptions>(
    options: Options & EngineOptions,
  ): Engine<[Infers] extends [true] ? KeepsInference<Options> : boolean>;
  /** Parses a template. Unknown filters and transformers fail here. */
  compile<Source extends string>(
    source: Source,
    options?: CompileOptions & { readonly syntax?: undefined },
  ): Template<Trusted<Source, Infers>>;
  compile(source: string, options: CompileOptions): Template;
  /** Compiles through a bounded cache, and renders. */
  render<Source extends string, Data>(
    source: Source,
    ...rest: Arguments<Trusted<Source, Infers>, Data>
  ): string;
  /** Like `render`, awaiting plugins and promised data. */
  renderAsync<Source extends string, Data>(
    source: Source,
    ...rest: Arguments<Trusted<Source, Infers>, Data>
  ): Promise<string>;
  /** Reads a template and its includes for a tool, going on past syntax problems. */
  parse(source: string, options?: CompileOptions): { tree: Tree; problems: InfillError[] };
  /** Every problem in a template, in order. It runs no transformer and no filter. */
  check(source: string, options?: CheckOptions): InfillError[];
  /** Fills any number of templates as one render. */
  run<Result>(
    data: unknown,
    options: RenderOptions | undefined,
    job: (scope: RootScope) => Result,
  ): Result;
  /** Like `run`, in a scope that may wait. */
  runAsync<Result>(
    data: unknown,
    options: RenderOptions | undefined,
    job: (scope: RootScope) => Result | Promise<Result>,
  ): Promise<Result>;
}
