import { createRequire } from "node:module";
import { compileObject, renderObject } from "@infill/objects";
import { compare, type Work } from "../compare.js";

// Most of these peers come without types.
const require = createRequire(import.meta.url);
const jsonTemplates = require("json-templates");
const jsonTemplater = require("json-templater/object");
const objectPlaceholder = require("object-placeholder");
const { JsonPlaceholderReplacer } = require("json-placeholder-replacer");
const jsonE = require("json-e");

type Token = (path: string) => string;

const braces: Token = (path) => `{{${path}}}`;
const dollar: Token = (path) => `\${${path}}`;
const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

// Only strings, since json-templater turns numbers into text.
const records = times(64, (n) => ({
  app: { name: `shop-${n}`, version: `1.${n}.0` },
  db: { host: `db${n}.internal`, user: `user${n}` },
  region: n % 2 ? "eu-west" : "us-east",
  members: times(10, (m) => ({ name: `Member ${n}-${m}`, email: `m${m}@team${n}.example` })),
}));
const dataAt = (index: number): object => records[index % records.length] as object;
const PATHS = ["app.name", "db.host", "region", "app.version", "db.user"];
const pathAt = (index: number): string => PATHS[index % PATHS.length] as string;

function flat(token: Token): object {
  const value = (i: number): string =>
    i % 2 ? token(pathAt(i)) : `https://${token(pathAt(i))}/${token(pathAt(i + 1))}/${i}`;
  return Object.fromEntries(times(50, (i) => [`field${i}`, value(i)]));
}

function nested(token: Token): object {
  const service = (i: number): object => ({
    name: token(pathAt(i)),
    image: `registry.example/${token("app.name")}:${token("app.version")}`,
    replicas: i + 1,
    restart: "always",
    labels: { region: token("region"), tier: "backend", public: i === 0 },
    args: ["--db", `${token("db.user")}@${token("db.host")}`, token(pathAt(i + 2))],
  });
  return { services: times(5, service) };
}

function sections(token: Token): object {
  const section = (i: number): object => ({
    id: token(pathAt(i)),
    url: `https://${token("db.host")}/${i}`,
    owner: token(pathAt(i + 1)),
    label: `${token("app.name")} in ${token("region")}`,
    size: i,
  });
  return Object.fromEntries(times(10, (i) => [`section${i}`, section(i)]));
}

/** The peers that have no step of compiling. */
function interpreters(shape: (token: Token) => object): Record<string, Work> {
  const [template, forJsonE] = [shape(braces), shape(dollar)];
  const json = JSON.stringify(template);
  const replacer = new JsonPlaceholderReplacer();
  return {
    "json-templater": (i) => jsonTemplater(template, dataAt(i)),
    "object-placeholder": (i) => objectPlaceholder(template, dataAt(i)),
    // It changes its input, and parsing is the fastest way to a copy.
    "json-placeholder-replacer": (i) => replacer.replaceWith(JSON.parse(json), dataAt(i)),
    "JSON-e": (i) => jsonE(forJsonE, dataAt(i)),
  };
}

for (const [title, shape] of [
  ["50 fields side by side, all with tokens", flat],
  ["50 fields, nested, half of them constant", nested],
  ["50 fields in ten small sections", sections],
] as const) {
  const ours = compileObject(shape(braces));
  const theirs = jsonTemplates(shape(braces));
  compare({
    title,
    contenders: {
      Infill: (i) => ours.render(dataAt(i)),
      "json-templates": (i) => theirs(dataAt(i)),
      ...interpreters(shape),
    },
  });
}

const once = nested(braces);
compare({
  title: "50 fields, nested, compiled for a single render",
  contenders: {
    Infill: (i) => renderObject(once, dataAt(i)),
    "json-templates": (i) => jsonTemplates(once)(dataAt(i)),
    ...interpreters(nested),
  },
});

const member = (token: Token): object => ({
  name: token("m.name"),
  to: `${token("m.name")} <${token("m.email")}>`,
  region: token("region"),
});
const loop = compileObject([{ "{{#each members as m}}": member(braces) }]);
const placeholderLoop = [
  "@{{ members | m }}",
  member((path) => braces(path.replace(/^m\./, "@.m."))),
];
const jsonELoop = { $map: { $eval: "members" }, "each(m)": member(dollar) };
compare({
  title: "A loop over ten items",
  contenders: {
    Infill: (i) => loop.render(dataAt(i)),
    "object-placeholder": (i) => objectPlaceholder(placeholderLoop, dataAt(i)),
    "JSON-e": (i) => jsonE(jsonELoop, dataAt(i)),
  },
});
