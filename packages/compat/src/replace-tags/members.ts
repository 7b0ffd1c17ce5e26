import type { Style } from "./style.js";
import * as named from "./styles.js";

export { findValueByPath, replaceTags } from "./replace.js";
export * from "./styles.js";
export { Handlebars as HandleBars } from "./styles.js";
export { clearCache } from "./values.js";

/** Every built-in style. */
export const styles: readonly Style[] = Object.values(named);

/** The release of the original that this entry stands in for. */
export const version = "1.2.2";
/** When that release was built, in epoch milliseconds. */
export const timestamp = 1711654708786;
/** The mode in which that release was built. */
export const environment = "production";
