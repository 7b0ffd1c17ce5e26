export { assertCases, type Case } from "./cases.js";
export { assertDescriptions } from "./descriptions.js";
export type { Sample } from "./outcome.js";
export { assertPlugin } from "./rules.js";
