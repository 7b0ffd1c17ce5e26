import type * as entry from "../dist/json-templater/string.cjs";

declare const string: typeof entry.default;

export = string;
