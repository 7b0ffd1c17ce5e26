export { type FromI18next, fromI18next } from "./from-i18next.js";
