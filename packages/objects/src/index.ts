export { readObject } from "./read-object.js";
export {
  checkObject,
  compileObject,
  type ObjectOptions,
  type ObjectTemplate,
  renderObject,
  renderObjectAsync,
} from "./template.js";
