import type { Faker } from "@faker-js/faker";
import {
  type Context,
  type Description,
  InfillError,
  type Plugin,
  type Transformer,
} from "@infill/core";
import { createGuard } from "@infill/random/provider";
import { describe } from "./descriptions.js";
import { generatorsOf } from "./generators.js";
import { NAME_PARTS } from "./people.js";
import { termsOf } from "./terms.js";
import { typed } from "./typed.js";

/** Bounds the cache, since a render's locale may come from a request. */
const MOST_LOCALES = 200;

/** The plugin over the locale of `fallback`, or over the one that `find` has for the render's. */
export function fakerPlugin(fallback: Faker, find?: (tag: string) => Faker | undefined): Plugin {
  const guard = createGuard();
  const twins = new Map<Faker, Faker>();
  const byTag = new Map<string, Faker>();

  /** An instance of our own with the same data, which draws from the token and tells its time. */
  const twinOf = (model: Faker): Faker => {
    let twin = twins.get(model);
    if (!twin) {
      // Importing the class would import every locale with it.
      const Class = model.constructor as typeof Faker;
      twin = new Class({
        locale: model.rawDefinitions,
        randomizer: { next: guard.random, seed() {} },
      });
      twin.setDefaultRefDate(() => new Date(guard.context().now));
      twins.set(model, twin);
    }
    return twin;
  };
  const first = twinOf(fallback);

  const instanceFor = ({ locale }: Context): Faker => {
    if (!find) return first;
    let twin = byTag.get(locale);
    if (!twin) {
      twin = twinOf(find(locale) ?? fallback);
      if (byTag.size === MOST_LOCALES) byTag.clear();
      byTag.set(locale, twin);
    }
    return twin;
  };

  const transformers: Record<string, Transformer> = {};
  const descriptions: Record<string, Description> = {};
  for (const [name, generate] of generatorsOf(first)) {
    transformers[`faker.${name}`] = guard.wrap(
      (args, context) => generate(instanceFor(context), typed(name, args, context), context),
      termsOf(name),
    );
    descriptions[`faker.${name}`] = describe(name);
  }
  return {
    name: "faker",
    transformers,
    describes: { transformers: descriptions },
    ordered: NAME_PARTS.map((name) => `faker.${name}`),
  };
}

export function requireFaker(locale: unknown): Faker {
  if ((locale as Faker | undefined)?.rawDefinitions) return locale as Faker;
  const reason =
    '"locale" must be a Faker instance, such as faker from "@faker-js/faker/locale/en"';
  throw new InfillError("config", reason, { plugin: "faker", setting: "locale" });
}
