export {
  TokenReplacer,
  TokenReplacer as default,
  type TokenReplacerOptions,
} from "./replacer.js";
