export { checkArgument, type Described, described } from "./described.js";
export { compile, createEngine, render } from "./engine.js";
export { checkOptions } from "./explain/check-options.js";
export { formatPath } from "./explain/format-path.js";
export { suggest } from "./explain/suggest.js";
export {
  type Block,
  type BlockContext,
  type BoundName,
  type Clause,
  clauseOf,
  type Items,
  type Templates,
} from "./model/block.js";
export type { Description, Meaning, Parameter, Result, ValueKind } from "./model/description.js";
export type { Engine } from "./model/engine.js";
export {
  type ErrorCode,
  type ErrorDetails,
  InfillError,
  type Place,
  reword,
} from "./model/error.js";
export { Markup } from "./model/markup.js";
export type { Operation, Operator } from "./model/operator.js";
export {
  type CheckOptions,
  type CompileOptions,
  type Decimal,
  type EngineOptions,
  type Limits,
  type Lookup,
  MAX_DEPTH,
  type RenderOptions,
  type Settings,
  type TagWrapper,
} from "./model/options.js";
export {
  type Advice,
  type Definition,
  definePlugin,
  type Filter,
  type Plugin,
  type Plugins,
  type RewriteContext,
  type Transformer,
  type Vocabulary,
} from "./model/plugin.js";
export type { Adopt, Context, Level, RootScope, Scope } from "./model/scope.js";
export {
  type Delimiters,
  type ParseOptions,
  type Syntax,
  type SyntaxProblem,
  withParse,
} from "./model/syntax.js";
export type { Arguments, Template } from "./model/template.js";
export type { Branch, Expression, Key, Span, Step, Token, Tree } from "./model/tree.js";
export { findDefinition } from "./model/vocabulary.js";
export { eachToken, isRaw, partsOf, walk } from "./model/walk.js";
export { parseExpression } from "./parse/expression.js";
export { nativeSyntax } from "./parse/native-syntax.js";
export { calculate } from "./values/arithmetic.js";
export { isEqual, isLess } from "./values/compare.js";
export { isPlainObject, isYes, itemsOf } from "./values/kinds.js";
export { hasGetter, ignoreCase, ownProperties, withGetters } from "./values/lookup.js";
export { asDecimal, asNumber, exactly, toDecimal, toNumber } from "./values/number.js";
export { isPromise, whenReady } from "./values/promises.js";
export { instantOf, offsetAt, parseOffset } from "./values/zone.js";
