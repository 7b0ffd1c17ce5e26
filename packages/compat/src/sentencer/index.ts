import { createSentencer, type Sentencer } from "./sentencer.js";

export type { Sentencer, SentencerOptions } from "./sentencer.js";

/** The instance that all importers share. */
const shared: Sentencer = createSentencer();

/** The actions of the shared instance. */
export const actions: Sentencer["actions"] = shared.actions;
/** Changes the shared instance. */
export const configure: Sentencer["configure"] = shared.configure;
/** Replaces each `{{ action }}` by what the shared instance's action gives. */
export const make: Sentencer["make"] = shared.make;
/** Makes another instance, from the defaults. */
export const use: Sentencer["use"] = shared.use;

export default shared;
