import { madlibsWords } from "@infill/grammar";

/** The built-in nouns, which every instance starts with. */
export const nouns: string[] = madlibsWords().nouns;

export default nouns;
