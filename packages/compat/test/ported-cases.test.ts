// Templates whose outputs were taken from the Java and PHP originals.
import { Replaceable } from "@infill/compat/replaceable";
import { FunctionsHolder, PowerReplace, SimpleReplace } from "@infill/compat/string-replace";
import {
  ArrayTransformer,
  DateTransformer,
  FileTransformer,
  TokenReplacer,
  UrlTransformer,
} from "@infill/compat/token-replace";
import { Toky } from "@infill/compat/toky";
import { InfillError } from "@infill/core";
import { expect, it } from "vitest";
import cases from "./fixtures/ported-libraries.json";

const GENERATORS = {
  sum: () => (args) => args.reduce((sum, arg) => sum + Number(arg), 0),
  args: () => (args) => `${args.length}:${args.join("|")}`,
  counter() {
    let count = 0;
    return () => ++count;
  },
};
const TRANSFORMERS = {
  array: ArrayTransformer,
  date: DateTransformer,
  file: FileTransformer,
  url: UrlTransformer,
};
const FORMATS = { spacedTilde: (key) => `~ ${key} ~` };
const CALLBACKS = { upper: (result) => result.toUpperCase() };

const LIBRARIES = {
  Toky({ template, data, options }) {
    const toky = new Toky().register(data).register(options.indexed ?? []);
    for (const [name, kind] of Object.entries(options.generators ?? {})) {
      toky.register(name, GENERATORS[kind]());
    }
    if (options.tokenStart) toky.withTokenStart(options.tokenStart).withTokenEnd(options.tokenEnd);
    if (options.ignoreMissingValues) toky.ignoreMissingValues();
    if (options.generatorCaching) toky.enableGeneratorCaching();
    return toky.substitute(template);
  },
  HollyIT({ template, data, options }) {
    const replacer = TokenReplacer.from(template).removeEmpty(options.removeEmpty ?? false);
    for (const [name, kind] of Object.entries(options.transformers)) {
      replacer.with(name, new TRANSFORMERS[kind](data[name]));
    }
    if (options.startToken) replacer.startToken(options.startToken).endToken(options.endToken);
    if (options.onReplace) replacer.onReplace(CALLBACKS[options.onReplace]);
    return replacer.toString();
  },
  Replaceable({ template, data, options }) {
    const format = options.tokenFormat ?? FORMATS[options.tokenFormatFn];
    if (!options.identifyTokens) return Replaceable.parse(template, data, format);
    const { wordBoundary } = options.identifyTokens;
    return new Replaceable(template, format).identifyTokens(wordBoundary).join();
  },
  AndyDune({ template, data, options }) {
    const replacer =
      options.class === "SimpleReplace"
        ? new SimpleReplace()
        : new PowerReplace(new FunctionsHolder());
    if (options.markerTemplate) replacer.setMarkerTemplate(options.markerTemplate);
    return replacer.setArray(data).replace(template);
  },
};

it.each(cases)("$library: $template", (row) => {
  const run = () => LIBRARIES[row.library](row);
  if (row.error) expect(run).toThrow(InfillError);
  else expect(run()).toBe(row.output);
});
