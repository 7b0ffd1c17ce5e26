// What is known of Chance's generators. One whose result depends on its options gives "any".
import type { Description, Parameter, Result } from "@infill/core";

function all(gives: Result, names: string): [string, Result][] {
  return names.split(/\s+/).map((name) => [name, gives]);
}

const RESULTS: ReadonlyMap<string, Result> = new Map([
  ...all(
    "string",
    `aadhar address ampm android_id animal apple_token areacode avatar bb_pin cc cf character
    chord_quality city cnpj coin color company coordinates county cpf dollar domain email emoji
    emotion euro exp_month exp_year fbid file first gender geohash geojson google_analytics guid hash
    hashtag hex HIDN iban ip ipv6 israelId it_vat last letter locale loremPicsum mac mac_address mrz
    music_genre name name_prefix name_suffix nationality note paragraph pl_nip pl_pesel pl_regon
    postal postcode prefix profession province radio semver sentence ssn state street string suffix
    syllable tld tv twitter url weekday word wp7_anid wp8_anid2 year zip zodiac`,
  ),
  ...all(
    "integer",
    `age d4 d6 d8 d10 d12 d20 d30 d100 hammertime klout millisecond minute port prime second
    timestamp`,
  ),
  // With bounds that are not whole, even `integer` is not.
  ...all("number", "altitude depth floating hour integer midi_note natural tempo"),
  ...all({ either: ["date", "string"] }, "birthday date"),
  ...all({ list: "string" }, "locales tlds"),
  ...all({ list: { argument: 0, item: true } }, "pickset shuffle"),
  ...all({ argument: 0, item: true }, "pickone weighted"),
  ["bool", "boolean"],
  ["currency", { object: { code: "string", name: "string" } }],
  ["street_suffix", { object: { name: "string", abbreviation: "string" } }],
]);

/** Chance ignores a bare number here, so `chance.integer(5)` has sixteen digits. */
const TAKES_OPTIONS = ["age", "bool", "floating", "integer", "natural", "prime"];
const OPTIONS: Parameter = { name: "options", takes: ["object", "null"], optional: true };

/** The arguments of an example, for the generators that cannot do without. */
const EXAMPLES: Readonly<Record<string, string>> = {
  fileWithContent: "{ fileSize: 4 }",
  md5: '"text"',
  pick: '["a", "b"]',
  pickone: '["a", "b"]',
  pickset: '["a", "b", "c"], 2',
  rpg: '"3d6"',
  shuffle: '["a", "b", "c"]',
  weighted: '["a", "b"], [3, 1]',
};

export function describe(name: string): Description {
  return {
    summary: `Random data from Chance's ${name}.`,
    example: `{{ chance.${name}(${EXAMPLES[name] ?? ""}) }}`,
    ...(TAKES_OPTIONS.includes(name) && { args: [OPTIONS] }),
    gives: RESULTS.get(name) ?? "any",
  };
}
