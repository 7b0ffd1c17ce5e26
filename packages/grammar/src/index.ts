export type { Entry, Rules } from "./format.js";
export {
  createGenerator,
  type Generated,
  type GeneratorOptions,
  type TextGenerator,
} from "./generator.js";
export { type GrammarOptions, grammar } from "./grammar.js";
export { type MadlibsOptions, madlibs, madlibsWords } from "./madlibs.js";
export { type TraceryOptions, tracery } from "./tracery/tracery.js";
