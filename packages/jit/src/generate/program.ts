import {
  type Engine,
  findDefinition,
  type Key,
  type Syntax,
  type Template,
  type Vocabulary,
} from "@infill/core";
import { unsupported } from "../context.js";

/** JavaScript engines do not optimize a function much larger than this many parts make. */
const MAX_PARTS = 1500;
const CHARACTERS_PER_PART = 1000;

/** The only way in which a template's text or keys enter the code. */
export function literal(text: Key): string {
  return JSON.stringify(String(text));
}

/** What is gathered while the code of one template is written. */
export class Program {
  readonly engine: Engine;
  /** Objects and functions that the code refers to, as `c0`, `c1` and so on. */
  readonly constants: unknown[] = [];
  /** Whether it needs a context. */
  callsPlugins = false;
  /** Tokens, operands, steps and keys so far, which bounds both the code's size and its cost. */
  parts = 0;
  #variables = 0;

  constructor(readonly template: Template) {
    this.engine = template.engine;
  }

  count(parts: number): void {
    this.parts += parts;
    if (this.parts > MAX_PARTS) unsupported();
  }

  /** Text counts too, since includes and their indentation repeat it. */
  countText(characters: number): void {
    this.count(Math.floor(characters / CHARACTERS_PER_PART));
  }

  variable(): string {
    return `v${this.#variables++}`;
  }

  constant(value: unknown): string {
    const index = this.constants.findIndex((known) => Object.is(known, value));
    return `c${index < 0 ? this.constants.push(value) - 1 : index}`;
  }

  /** What a name means. The template has compiled, so there is a definition. */
  define<Kind extends keyof Vocabulary>(
    kind: Kind,
    name: string,
    syntax: Syntax,
  ): NonNullable<ReturnType<Vocabulary[Kind]["get"]>> {
    return findDefinition(kind, name, syntax, this.engine.vocabulary) ?? unsupported();
  }
}
