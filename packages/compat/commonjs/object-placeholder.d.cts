import type * as entry from "../dist/object-placeholder/index.cjs";

declare const placeholder: typeof entry.default;
declare namespace placeholder {
  type Options = entry.Options;
  type Unresolved = entry.Unresolved;
}

export = placeholder;
