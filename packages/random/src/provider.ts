export type { Kind } from "./guard/arguments.js";
export { createGuard, type Guard, type Terms } from "./guard/guard.js";
