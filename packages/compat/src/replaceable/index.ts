export type { TokenFormat } from "./format.js";
export { Replaceable } from "./replaceable.js";
