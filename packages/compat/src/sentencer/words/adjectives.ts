import { madlibsWords } from "@infill/grammar";

/** The built-in adjectives, which every instance starts with. */
export const adjectives: string[] = madlibsWords().adjectives;

export default adjectives;
