import type * as entry from "../dist/json-templater/index.cjs";

declare const templater: typeof entry.default;

export = templater;
