export type { DateOptions, DateOrder, DateUnit } from "./options.js";
export { date } from "./plugin.js";
