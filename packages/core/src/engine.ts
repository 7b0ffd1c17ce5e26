import { configure, defaultSettings } from "./configure.js";
import { check, parse } from "./inspect/check.js";
import type { Engine } from "./model/engine.js";
import type { CompileOptions, EngineOptions, RenderOptions, Settings } from "./model/options.js";
import type { Plugin } from "./model/plugin.js";
import type { Arguments, Template } from "./model/template.js";
import { flatten, register } from "./register.js";
import { RenderScope } from "./render/scope.js";
import { CompiledTemplate, runAsync } from "./template.js";
import type { KeepsInference } from "./types/keeps-inference.js";
import { cached } from "./values/cache.js";

/** Builds an engine from plugins and settings. */
export function createEngine(options?: undefined): Engine<true>;
export function createEngine<const Options extends EngineOptions>(
  options: (Options & EngineOptions) | undefined,
): Engine<KeepsInference<Options>>;
export function createEngine(options: EngineOptions = {}): Engine {
  return derive(defaultSettings(), [], options);
}

function derive(base: Settings, inherited: readonly Plugin[], options: EngineOptions): Engine {
  const settings = configure(base, options);
  const plugins = Object.freeze([...inherited, ...flatten(options.plugins ?? [])]);
  const compile = (source: string, options?: CompileOptions): CompiledTemplate =>
    new CompiledTemplate(engine, source, options);
  const templateOf = cached(compile, (template) => template.isCurrent());

  const engine: Engine = {
    settings,
    plugins,
    vocabulary: register(plugins),
    extend: (more) => derive(settings, plugins, more),
    compile,
    render: (source: string, data?: unknown, options?: RenderOptions) =>
      templateOf(source).render(data, options),
    renderAsync: async (source: string, data?: unknown, options?: RenderOptions) =>
      templateOf(source).renderAsync(data, options),
    parse: (source, options) => parse(source, engine, options),
    check: (source, options) => check(source, engine, options),
    run: (data, options, job) => job(RenderScope.start(engine, data, options, false)),
    runAsync: (data, options, job) => runAsync(engine, data, options, job),
  };
  Object.freeze(engine);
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

/** Fills a template with the default settings and no plugins. */
export function render<Source extends string, Data>(
  source: Source,
  ...rest: Arguments<Source, Data>
): string;
export function render(source: string, data?: unknown): string {
  plain ??= createEngine();
  return plain.render(source, data);
}
