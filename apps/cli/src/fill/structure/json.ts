import { parseJson, skipJsonBlank } from "../../input/formats/json-tree.js";
import type { Dialect } from "./dialect.js";

export const dialect: Dialect = {
  name: "json",
  parse: (masked, filler, { name, fault }) => [
    parseJson(masked, { isJson5: /\.json5(\.\w+)?$/i.test(name), filler, fault }),
  ],
  skipBlank: skipJsonBlank,
  trailingComment: /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*(?:[\r\n]|\/\/)))?(?:[ \t]*\/\/.*)?/y,
  isPlain: () => false,
  fromJson: (json) => json,
  nonFinite: () => undefined,
};
