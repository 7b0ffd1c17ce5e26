export { type LogicOptions, logic } from "./plugin.js";
