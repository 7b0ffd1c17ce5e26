import type * as entry from "../dist/sentencer/index.cjs";

declare const sentencer: typeof entry.default;
declare namespace sentencer {
  type Sentencer = entry.Sentencer;
  type SentencerOptions = entry.SentencerOptions;
}

export = sentencer;
