import { createSentencer, type Sentencer } from "./sentencer.js";

export type { Sentencer, SentencerOptions } from "./sentencer.js";

const shared: Sentencer = createSentencer();

/** The members of the shared instance. */
export const { actions, configure, make, use } = shared;

/** The instance that all importers share. */
export default shared;
