import type { Faker } from "@faker-js/faker";
import type { Generate } from "./generate.js";
import { MENDS } from "./mends.js";
import { agreeing, identity, NAME_PARTS } from "./people.js";

type Modules = Record<string, Record<string, (...args: readonly unknown[]) => unknown>>;

/** The other helpers evaluate text, or take a pattern or a function. */
const HELPERS = [
  "arrayElement",
  "arrayElements",
  "enumValue",
  "objectEntry",
  "objectKey",
  "objectValue",
  "rangeToNumber",
  "shuffle",
  "slugify",
  "uniqueArray",
  "weightedArrayElement",
];

/** Every generator by its name, such as `person.firstName`, as the installed version has them. */
export function generatorsOf(instance: Faker): Map<string, Generate> {
  const generators = new Map<string, Generate>([["identity", identity]]);
  for (const [group, members] of Object.entries(instance)) {
    // A module is what points back at its instance.
    if (members?.faker !== instance) continue;
    for (const [method, member] of Object.entries(members)) {
      if (typeof member !== "function") continue;
      if (group === "helpers" && !HELPERS.includes(method)) continue;
      const name = `${group}.${method}`;
      const plain: Generate = (faker, args) =>
        (faker as unknown as Modules)[group]?.[method]?.(...args);
      const mend = NAME_PARTS.includes(name) ? agreeing : MENDS[name];
      generators.set(name, mend ? mend(plain) : plain);
    }
  }
  return generators;
}
