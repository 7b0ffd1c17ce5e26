import type { SexType } from "@faker-js/faker";
import { InfillError, isPlainObject, type Token } from "@infill/core";
import type { Generate } from "./generate.js";

export const NAME_PARTS = [
  "person.prefix",
  "person.firstName",
  "person.middleName",
  "person.lastName",
];

/** The person whose name a render is spelling out. */
interface Person {
  readonly sex: unknown;
  readonly parts: Set<Generate>;
  /** The token that asked for the latest part. */
  asker?: Token;
}

/**
 * Where surnames have a gender, makes the parts of a name agree though each is a token of its own.
 * A part that the person already has starts the next person.
 */
export function agreeing(plain: Generate): Generate {
  return (faker, args, context) => {
    if (!faker.rawDefinitions.person?.last_name?.female) return plain(faker, args, context);
    const [wanted] = args;
    // Drawn in any case, so that the draws after it do not depend on what came before.
    const drawn = faker.person.sexType();
    let person = context.state.get(agreeing) as Person | undefined;
    // One token that asks again, as `unique` does, takes its last answer back.
    if (person?.asker === context.token) person.parts.delete(plain);
    if (!person?.parts.size || person.parts.has(plain) || (wanted && wanted !== person.sex)) {
      person = { sex: wanted ?? drawn, parts: new Set() };
      context.state.set(agreeing, person);
    }
    person.parts.add(plain);
    person.asker = context.token;
    return plain(faker, [person.sex], context);
  };
}

/** One person, whose names agree in gender and give the user name and the e-mail address. */
export const identity: Generate = (faker, [options = {}], context) => {
  if (
    !isPlainObject(options) ||
    Object.keys(options).some((key) => key !== "sex" && key !== "provider")
  ) {
    throw new InfillError("plugin", "Expected the options { sex, provider }");
  }
  const sex = (options.sex ?? faker.person.sexType()) as SexType;
  if (sex !== "female" && sex !== "male") {
    throw new InfillError("plugin", '"sex" must be "female" or "male"');
  }
  const firstName = faker.person.firstName(sex);
  const lastName = faker.person.lastName(sex);
  const fullName = faker.person.fullName({ sex, firstName, lastName });
  const [local = "", domain] = faker.internet.exampleEmail({ firstName, lastName }).split("@");
  const username = local.toLowerCase();
  const email = `${username}@${context.print(options.provider ?? domain)}`;
  return { sex, firstName, lastName, fullName, username, email };
};
