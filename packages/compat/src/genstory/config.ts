import type { Table } from "../shared/table.js";
import type { Modifier } from "./modifiers.js";
import { type Pools, withDefaults } from "./options.js";

/** The fields of a `TextConfig`. Names of tokens are written with their brackets. */
export interface TextFields {
  /** What each token draws from once its provided values are used up. */
  tokenPools: Pools;
  /** The tokens that must be provided, since they may not draw. */
  tokenIsMandatory: Table<boolean>;
  /** The tokens that decide whether a template fits. Any other that has no value gives nothing. */
  tokens: readonly string[];
  templates: readonly string[];
  /** Capitalizes every word, and not only the first. */
  title: boolean;
  /** Chooses only among the templates that have a place for each provided value. */
  useAllProvided: boolean;
  /** Prefers an entry with the same initial as the value before it. */
  useAlliteration: boolean;
  /** More modifiers, by name. */
  modifiers: Table<Modifier>;
}

/** What a `TextConfig` is made from. */
export type TextOptions = { [Name in keyof TextFields]?: TextFields[Name] | undefined };

export function toFields(options: TextOptions): TextFields {
  const defaults: TextFields = {
    tokenPools: {},
    tokenIsMandatory: {},
    tokens: [],
    templates: [],
    title: false,
    useAllProvided: false,
    useAlliteration: false,
    modifiers: {},
  };
  return withDefaults(defaults, options);
}
