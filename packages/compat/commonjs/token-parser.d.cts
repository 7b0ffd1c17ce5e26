import type * as entry from "../dist/token-parser/index.cjs";

declare const TokenParser: typeof entry.default;
type TokenParser = entry.default;
declare namespace TokenParser {
  type CompiledText = entry.CompiledText;
  type ErrorHandler = entry.ErrorHandler;
  type Filter = entry.Filter;
  type Lexeme = entry.Lexeme;
}

export = TokenParser;
