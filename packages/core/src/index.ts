export type { CheckOptions } from "./check.js";
export { checkOptions } from "./check-options.js";
export { compile, createEngine, type Engine } from "./engine.js";
export { type ErrorCode, type ErrorDetails, InfillError } from "./error.js";
export type { Arguments } from "./infer.js";
export { isRaw, walk } from "./inspect.js";
export { ignoreCase, type Lookup, ownProperties, withGetters } from "./lookup.js";
export { formatPath } from "./miss.js";
export { nativeSyntax } from "./native.js";
export { toDecimal, toNumber } from "./number.js";
export type {
  CompileOptions,
  Decimal,
  EngineOptions,
  Limits,
  RenderOptions,
  Settings,
} from "./options.js";
export {
  definePlugin,
  type Filter,
  type Plugin,
  type Plugins,
  type Transformer,
} from "./plugin.js";
export { render } from "./render.js";
export { parseExpression } from "./scan.js";
export type { Context, RootScope, Scope } from "./scope.js";
export { suggest } from "./suggest.js";
export type { Delimiters, ParseOptions, Syntax, SyntaxProblem } from "./syntax.js";
export type { Template } from "./template.js";
export type { Expression, Key, Step, Token } from "./tree.js";
export { isPlainObject, isYes } from "./values.js";
