import { object } from "./object.js";
import { string } from "./string.js";

export { object, string };

/** Both functions, as `require` gives them. */
export default { string, object };
