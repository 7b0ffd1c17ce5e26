export { createDefaultTextManager, TextManager, TextManager as default } from "./manager.js";
export {
  insertParams,
  type Middleware,
  noTextFallback,
  type TextParameters,
} from "./middleware.js";
