export { type ExpressEngine, type ExpressEngineOptions, expressEngine } from "./engine.js";
