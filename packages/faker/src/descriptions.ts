// What is known of Faker's generators. Their options differ between versions, and go unchecked.
import type { Description, Parameter, Result } from "@infill/core";
import { takesNumber } from "./typed.js";

function texts(...keys: string[]): Record<string, Result> {
  return Object.fromEntries(keys.map((key) => [key, "string"]));
}

const ITEM: Result = { argument: 0, item: true };

/** By generator, or else by module. A module that a later Faker adds gives an unknown value. */
const RESULTS: Readonly<Record<string, Result>> = {
  ...texts(
    ...`airline animal book commerce company database finance food git hacker image internet
    location lorem music person phone string system vehicle word`.split(/\s+/),
    ...["color.cssSupportedFunction", "color.cssSupportedSpace", "color.human", "color.space"],
    ...["date.month", "date.timeZone", "date.weekday", "helpers.objectKey", "helpers.slugify"],
    ...["number.binary", "number.hex", "number.octal", "number.romanNumeral"],
  ),
  "airline.airline": { object: texts("name", "iataCode") },
  "airline.airplane": { object: texts("name", "iataTypeCode") },
  "airline.airport": { object: texts("name", "iataCode") },
  date: "date",
  "date.betweens": { list: "date" },
  "datatype.boolean": "boolean",
  "finance.currency": { object: texts("name", "code", "symbol", "numericCode") },
  "helpers.arrayElement": ITEM,
  "helpers.arrayElements": { list: ITEM },
  "helpers.rangeToNumber": "number",
  "helpers.shuffle": { list: ITEM },
  "helpers.uniqueArray": { list: ITEM },
  identity: { object: texts("sex", "firstName", "lastName", "fullName", "username", "email") },
  "internet.httpStatusCode": "integer",
  "internet.port": "integer",
  "location.language": { object: texts("name", "alpha2", "alpha3") },
  "location.latitude": "number",
  "location.longitude": "number",
  // Always two numbers, which a list would not say.
  "location.nearbyGPSCoordinate": "any",
  "number.bigInt": "integer",
  "number.float": "number",
  "number.int": "integer",
  "science.chemicalElement": { object: { ...texts("symbol", "name"), atomicNumber: "integer" } },
  "science.unit": { object: texts("name", "symbol") },
};

const NUMBER: Parameter = { name: "options", takes: ["number", "object", "null"], optional: true };

const IDENTITY: Description = {
  summary: "One made-up person, whose names, user name and e-mail address belong together.",
  example: "{{ faker.identity().email }}",
  args: [
    {
      name: "options",
      takes: ["object", "null"],
      optional: true,
      options: [
        { name: "sex", takes: ["string", "null"], optional: true, oneOf: ["female", "male"] },
        { name: "provider", takes: ["text", "null"], optional: true },
      ],
    },
  ],
};

/** The arguments of an example, for the generators that cannot do without. */
const EXAMPLES: readonly (readonly [RegExp, string])[] = [
  [/^date\.between/, '{ from: "2030-01-01", to: "2031-01-01" }'],
  [/^helpers\.(?:object|enum)/, '{ a: "x", b: "y" }'],
  [/^helpers\.weighted/, '[{ weight: 3, value: "a" }, { weight: 1, value: "b" }]'],
  [/^helpers\.rangeToNumber/, "{ min: 1, max: 6 }"],
  [/^helpers\.slugify|^string\.fromCharacters/, '"Spring sale"'],
  [/^helpers\.uniqueArray/, '["a", "b", "c"], 2'],
  [/^helpers\./, '["a", "b", "c"]'],
];

export function describe(name: string): Description {
  const gives = RESULTS[name] ?? RESULTS[name.split(".")[0] as string] ?? "any";
  if (name === "identity") return { ...IDENTITY, gives };
  const args = EXAMPLES.find(([names]) => names.test(name))?.[1] ?? "";
  return {
    summary: `Random data from Faker's ${name}.`,
    example: `{{ faker.${name}(${args}) }}`,
    ...(takesNumber(name) && { args: [NUMBER] }),
    gives,
  };
}
