export { createCatalog } from "./catalog.js";
export type { Sources } from "./infer.js";
export type {
  Catalog,
  CatalogOptions,
  CatalogProblem,
  Messages,
  Middleware,
  Translations,
} from "./types.js";
