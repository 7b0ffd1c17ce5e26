export { assertCases, type Case } from "./cases.js";
export type { Sample } from "./outcome.js";
export { assertPlugin } from "./rules.js";
