export { createCatalog } from "./catalog.js";
export type { CatalogProblem } from "./check.js";
export type { Sources } from "./infer.js";
export type { Catalog, CatalogOptions, Messages, Middleware, Translations } from "./types.js";
