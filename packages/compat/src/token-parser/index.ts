export {
  type CompiledText,
  type ErrorHandler,
  type Lexeme,
  TokenParser,
  TokenParser as default,
} from "./parser.js";
export type { Filter } from "./syntax.js";
