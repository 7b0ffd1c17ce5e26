import type * as entry from "../dist/chance-token-replacer/index.cjs";

declare const TokenReplacer: typeof entry.default;
type TokenReplacer = entry.default;
declare namespace TokenReplacer {
  type TokenReplacerOptions = entry.TokenReplacerOptions;
}

export = TokenReplacer;
