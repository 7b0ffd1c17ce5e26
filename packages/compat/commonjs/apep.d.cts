import type * as entry from "../dist/apep/index.cjs";

declare const apep: typeof entry.default;
declare namespace apep {
  type Source = entry.Source;
  type TextGenerator<Chunk = string> = entry.TextGenerator<Chunk>;
}

export = apep;
