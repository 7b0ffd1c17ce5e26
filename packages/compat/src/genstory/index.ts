export type { TextOptions } from "./config.js";
export { exampleRules } from "./example.js";
export type { Generated, Provided, TokenReplacement } from "./generate.js";
export { applyModifiers, defaultModifiers, type Modifier } from "./modifiers.js";
export type { RandInterface, Randomness } from "./rand.js";
export { Rules, type RulesOptions, Story } from "./story.js";
export { defaultTextGenerator, newTextGenerator, TextConfig, TextGenerator } from "./text.js";
export {
  type ExtractedToken,
  extractGrammarToken,
  extractGrammarTokens,
  extractToken,
  extractTokens,
  type GrammarToken,
} from "./tokens.js";
