export { default, type Sentencer, type SentencerOptions } from "./index.js";
