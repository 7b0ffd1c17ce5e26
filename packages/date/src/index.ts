export type { DateOrder } from "./options.js";
export { type DateOptions, date } from "./plugin.js";
