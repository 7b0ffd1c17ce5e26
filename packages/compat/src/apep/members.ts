export * from "./choices.js";
export * from "./combinators.js";
export * from "./transformations.js";
export * from "./variables.js";
