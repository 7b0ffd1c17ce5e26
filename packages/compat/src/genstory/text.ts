import { keepUnproxied } from "../shared/unproxied.js";
import { type TextFields, type TextOptions, toFields } from "./config.js";
import { type Generated, generate, type Provided } from "./generate.js";
import { type RandInterface, type Randomness, toRand } from "./rand.js";
import { extractTokens } from "./tokens.js";

/** Makes texts from a `TextConfig`, with randomness of its own. */
export class TextGenerator {
  static {
    keepUnproxied(TextGenerator);
  }

  #rand: RandInterface;

  constructor(randomness?: Randomness) {
    this.#rand = toRand(randomness);
  }

  /** Starts again from a seed: through the source's own `seed`, or else in place of the source. */
  seed(seed: number | string): void {
    if (this.#rand.seed) this.#rand.seed(seed);
    else this.#rand = toRand(seed);
  }

  /** A whole number from 0 to `n - 1`. */
  intn(n: number): number {
    return this.#rand.intn(n);
  }

  /** Fills one of the templates that fit the provided values. */
  generate(provided: Provided | undefined, config: TextOptions): Generated {
    return this.generateFromConfig(provided, config);
  }
  /** The same as `generate`. */
  generateAndGiveMeTheTemplate(provided: Provided | undefined, config: TextOptions): Generated {
    return this.generateFromConfig(provided, config);
  }
  /** Fills this template, if it fits. */
  generateButUseThisTemplate(
    provided: Provided | undefined,
    config: TextOptions,
    template: string,
  ): Generated {
    return this.generateFromConfig(provided, config, [template]);
  }
  /** Like `generate`, choosing among `templates` if they are given. */
  generateFromConfig(
    provided: Provided | undefined,
    config: TextOptions,
    templates?: readonly string[] | null,
  ): Generated {
    const fields = config instanceof TextConfig ? config : toFields(config);
    return generate(provided, { ...fields, templates: templates ?? fields.templates }, this.#rand);
  }
}

/** The same as `new TextGenerator(randomness)`. */
export function newTextGenerator(randomness?: Randomness): TextGenerator {
  return new TextGenerator(randomness);
}

/** The generator behind the methods of `TextConfig`. */
export const defaultTextGenerator: TextGenerator = /* @__PURE__ */ new TextGenerator();

export interface TextConfig extends TextFields {}

/** Templates, and the pools that their tokens draw from. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns these fields
export class TextConfig {
  constructor(options: TextOptions = {}) {
    Object.assign(this, toFields(options));
  }

  /** Fills one of the templates that fit the provided values. */
  generate(provided?: Provided): Generated {
    return defaultTextGenerator.generate(provided, this);
  }
  /** The same as `generate`. */
  generateAndGiveMeTheTemplate(provided?: Provided): Generated {
    return this.generate(provided);
  }
  /** Fills this template, if it fits. */
  generateWithTemplate(provided: Provided | undefined, template: string): Generated {
    return defaultTextGenerator.generateButUseThisTemplate(provided, this, template);
  }

  /** The templates that have all of these tokens. */
  getTemplatesWithTokens(tokens: readonly string[]): string[] {
    return this.templates.filter((template) => {
      const present = new Set(extractTokens(template).map(({ token }) => token));
      return tokens.every((token) => present.has(token));
    });
  }
}
