import { faker as library } from "@faker-js/faker/locale/en";
import { createEngine } from "@infill/core";
import { faker } from "@infill/faker";
import { compare } from "../compare.js";

const engine = createEngine({ plugins: [faker()] });
library.setDefaultRefDate("2025-01-01");

/** `pattern` is in Faker's own notation, with JSON arguments. Each record has a seed of its own. */
function contest(title: string, pattern: string, shape: RegExp): void {
  const source = pattern.replace(/\{\{([\w.]+)(\(.*?\))?\}\}/g, (_, name, args = "()") => {
    return `{{ faker.${name}${args} }}`;
  });
  const template = engine.compile(source);
  compare({
    title: `Fake data: ${title}`,
    accepts: (result) => shape.test(result as string),
    contenders: {
      Infill: (index) => template.render({}, { seed: `7:${index}` }),
      "faker.helpers.fake": (index) => {
        library.seed(index);
        return library.helpers.fake(pattern);
      },
      // Its records cannot be made apart from each other, so this is less work than ours.
      "the same, never reseeded": () => library.helpers.fake(pattern),
    },
  });
}

contest("a name", "{{person.firstName}} {{person.lastName}}", /^\S+ \S+/);
contest(
  "a user of six fields",
  "{{string.uuid}};{{person.firstName}};{{person.lastName}};{{internet.email}};" +
    '{{location.city}};{{number.int({"min":18,"max":90})}}',
  /^[\da-f-]{36};.+;.+;.+@.+;.+;\d\d$/,
);
contest(
  "an order of twelve fields, with text",
  "{{string.uuid}};{{person.fullName}};{{internet.email}};{{phone.number}};" +
    "{{location.streetAddress}};{{location.zipCode}};{{company.name}};{{commerce.productName}};" +
    '{{commerce.price({"min":5,"max":500})}};{{finance.iban}};{{date.past}};{{lorem.sentences(2)}}',
  /^[\da-f-]{36}(;[^;]+){11}$/,
);
