export {
  checkObject,
  compileObject,
  type ObjectOptions,
  type ObjectTemplate,
  renderObject,
  renderObjectAsync,
} from "./template.js";
