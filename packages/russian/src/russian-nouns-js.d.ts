// The part of the library that is used here. It ships no types.
declare module "russian-nouns-js" {
  export interface Lemma {
    readonly text: string;
    readonly gender: string;
    readonly animate: boolean;
    readonly pluraleTantum: boolean;
  }

  export interface Engine {
    decline(lemma: Lemma, grammaticalCase: string, plural?: string): string[];
    pluralize(lemma: Lemma): string[];
  }

  const library: {
    readonly CASES: readonly string[];
    readonly Engine: new () => Engine;
  };
  export default library;
}
