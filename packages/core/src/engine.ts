import { cached } from "./cache.js";
import { type CheckOptions, check } from "./check.js";
import { configure, flatten, settingsOf } from "./configure.js";
import { OpenFrame } from "./context.js";
import type { InfillError } from "./error.js";
import type { Arguments, KeepsInference } from "./infer.js";
import { nativeSyntax } from "./native.js";
import {
  type CompileOptions,
  type Config,
  defaultConfig,
  type EngineOptions,
  type RenderOptions,
  type Settings,
} from "./options.js";
import type { Plugin } from "./plugin.js";
import { compileProgram } from "./program.js";
import type { RootScope } from "./scope.js";
import { CompiledTemplate, runAsync, type Template } from "./template.js";

/** A source as far as types may rely on it. */
type Trusted<Source, Infers> = [Infers] extends [true] ? Source : string;

/**
 * Settings and plugins, frozen. `Infers` is true while they leave the language as it is, so that
 * data can be checked against a literal source.
 */
export interface Engine<Infers extends boolean = boolean> {
  readonly settings: Settings;
  readonly plugins: readonly Plugin[];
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
  /** Every problem in a template, in order. It runs no plugin. */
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

/** Builds an engine from plugins and settings. */
export function createEngine(options?: undefined): Engine<true>;
export function createEngine<const Options extends EngineOptions>(
  options: (Options & EngineOptions) | undefined,
): Engine<KeepsInference<Options>>;
export function createEngine(options: EngineOptions = {}): Engine {
  return derive(defaultConfig(nativeSyntax()), [], options);
}

function derive(base: Config, inherited: readonly Plugin[], options: EngineOptions): Engine {
  const config = configure(base, options);
  const plugins = Object.freeze([...inherited, ...flatten(options.plugins ?? [])]);
  const compile = (source: string, options?: CompileOptions): CompiledTemplate =>
    new CompiledTemplate(compileProgram(source, config, options), source, options?.name);
  const templateOf = cached(compile);

  const engine: Engine = {
    settings: settingsOf(config),
    plugins,
    extend: (more) => derive(config, plugins, more),
    compile,
    render: (source: string, data?: unknown, options?: RenderOptions) =>
      templateOf(source).render(data, options),
    renderAsync: async (source: string, data?: unknown, options?: RenderOptions) =>
      templateOf(source).renderAsync(data, options),
    check: (source, options) => check(source, config, options),
    run: (data, options, job) => job(OpenFrame.start(config, data, options, false)),
    runAsync: (data, options, job) => runAsync(config, data, options, job),
  };
  config.engine = Object.freeze(engine);
  for (const plugin of plugins) plugin.setup?.(engine);
  return engine;
}

let plain: Engine | undefined;

/** Compiles a template with the default settings and no plugins. */
export function compile<Source extends string>(
  source: Source,
  options?: CompileOptions & { readonly syntax?: undefined },
): Template<Source>;
export function compile(source: string, options: CompileOptions): Template;
export function compile(source: string, options: CompileOptions = {}): Template {
  plain ??= createEngine();
  return plain.compile(source, options);
}
