import { BLANK, type Sketch } from "./sketch.js";

/** The plugins that are too large to load unless a sketch names them. */
export const PROVIDERS = ["faker", "chance"] as const;
export type Provider = (typeof PROVIDERS)[number];

export function providersOf({ template, grammar, includes }: Sketch): Provider[] {
  const sources = [template, grammar, ...Object.values(includes)].join(" ");
  return PROVIDERS.filter((name) => new RegExp(`\\b${name}\\.`).test(sources));
}

/** The engine's options, as far as they differ from its defaults. */
export function settingsOf({ open, close, missing, invalid, locale }: Sketch): Settings {
  return {
    ...((open !== BLANK.open || close !== BLANK.close) && { delimiters: [open, close] }),
    ...(missing !== BLANK.missing && { missing }),
    ...(invalid !== BLANK.invalid && { invalid }),
    ...(locale !== BLANK.locale && { locale }),
  };
}

interface Settings extends Partial<Pick<Sketch, "missing" | "invalid" | "locale">> {
  readonly delimiters?: readonly [string, string];
}
