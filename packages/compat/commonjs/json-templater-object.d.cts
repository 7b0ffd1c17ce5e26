import type * as entry from "../dist/json-templater/object.cjs";

declare const object: typeof entry.default;

export = object;
