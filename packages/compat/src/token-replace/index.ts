export { ArrayTransformer, DotArrayTransformer, ObjectTransformer } from "./collections.js";
export { DateTransformer } from "./date.js";
export { AuthTransformer, ModelTransformer } from "./models.js";
export { FileTransformer, UploadedFileTransformer, UrlTransformer } from "./parts.js";
export { type OnReplace, TokenReplacer, type Transformer } from "./replacer.js";
