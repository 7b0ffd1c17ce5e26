// Random schemas, data that fits them, and templates as a fairly careful author would write them.
// No name is like another: a path argument fails at render if it looks like a slip for a sibling.
const NAMES = {
  plain: ["total", "email", "buyer", "goods", "when"],
  a: ["card", "expiry", "holder", "mask", "pin4"],
  b: ["iban", "swift", "branch", "memo", "due"],
};

export function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), 61 | bits);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const chance = (share) => random() < share;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const times = (min, max, make) =>
    Array.from({ length: min + Math.floor(random() * (max - min + 1)) }, (_, i) => make(i));

  const SCALARS = [
    { type: "string" },
    { type: "string", minLength: 1 },
    { type: "number" },
    { type: "integer" },
    { type: "boolean" },
    { type: "string", format: "date" },
    { enum: ["new", "paid", "sent"] },
  ];

  function objectSchema(depth, tag?) {
    const properties = Object.fromEntries(
      times(2, 5, (i) => [NAMES[tag ?? "plain"][i], schemaOf(depth)]),
    );
    const required = Object.keys(properties).filter(() => chance(0.6));
    if (!tag) return { type: "object", properties, required };
    return {
      type: "object",
      properties: { ...properties, kind: { const: tag } },
      required: [...required, "kind"],
    };
  }

  function schemaOf(depth, mayBeNull = true) {
    if (mayBeNull && chance(0.15)) return { anyOf: [schemaOf(depth, false), { type: "null" }] };
    if (!depth || chance(0.5)) return pick(SCALARS);
    return pick([
      () => objectSchema(depth - 1),
      () => ({ type: "array", items: schemaOf(depth - 1), minItems: pick([0, 0, 1]) }),
      () => ({ type: "array", items: objectSchema(depth - 1) }),
      () => ({ type: "object", additionalProperties: schemaOf(depth - 1) }),
      () => ({ oneOf: [objectSchema(depth - 1, "a"), objectSchema(depth - 1, "b")] }),
    ])();
  }

  function dataOf(schema) {
    const choices = schema.anyOf ?? schema.oneOf;
    if (choices) return dataOf(pick(choices));
    if (schema.enum || schema.const) return schema.const ?? pick(schema.enum);
    if (schema.format) return pick(["2031-03-14", "1999-12-31"]);
    if (schema.items) return times(schema.minItems ?? 0, 2, () => dataOf(schema.items));
    if (schema.additionalProperties) {
      return Object.fromEntries(
        times(0, 2, (i) => [["new", "paid"][i], dataOf(schema.additionalProperties)]),
      );
    }
    if (schema.properties) {
      const keys = Object.keys(schema.properties).filter(
        (key) => schema.required.includes(key) || chance(0.5),
      );
      return Object.fromEntries(keys.map((key) => [key, dataOf(schema.properties[key])]));
    }
    const texts = schema.minLength ? ["tea", " ", "7"] : ["", "tea", "new"];
    const values = {
      string: texts,
      number: [0, 1.5, -2],
      integer: [0, 1, 3],
      boolean: [true, false],
      null: [null],
    };
    return pick(values[schema.type]);
  }

  /** `slips` is how often the author forgets a guard, picks a wrong one, or mistakes a type. */
  function templateOf(root, slips) {
    const templates = { frame: "<{{ title ?? '' }}>{{ @content }}" };
    const slip = () => chance(slips);
    let count = 0;
    const fresh = () => `n${count++}`;

    function guard(path, body) {
      const name = fresh();
      if (slip()) {
        return pick([
          () => body(path),
          () => `{{#if ${path} or ${anyField()}}}${body(path)}{{/if}}`,
          () => `{{#if ${path} != "tea"}}${body(path)}{{/if}}`,
          () => `{{#if not (${path} and ${anyField()})}}${body(path)}{{/if}}`,
          () => `{{#if ${path}}}{{:else}}${body(path)}{{/if}}`,
          () => `{{#if ${path}}}{{#set ${name} = ${path}}}{{/if}}${body(name)}`,
          () =>
            `{{#set ${name} = ${path}}}{{#if ${name}}}{{#set ${name} = ${anyField()}}}${body(name)}{{/if}}`,
          () => `{{#if ${path} ?? ${anyField()}}}${body(path)}{{/if}}`,
          () => `{{#if ${path} == ${anyField()}}}${body(path)}{{/if}}`,
        ])();
      }
      return pick([
        () => `{{#if ${path}}}${body(path)}{{/if}}`,
        () => `{{#if ${path} as ${name}}}${body(name)}{{:else}}-{{/if}}`,
        () => `{{#if ${path} != null}}${body(path)}{{/if}}`,
        () => `{{#if ${anyField()} and ${path}}}${body(path)}{{/if}}`,
        () => `{{#if not ${path} or ${anyField()}}}-{{:else}}${body(path)}{{/if}}`,
        () => `{{#if ${path} == null}}-{{:else if ${anyField()}}}${body(path)}{{/if}}`,
        () => `{{#set ${name} = ${path} != null}}{{#if ${name}}}${body(path)}{{/if}}`,
        () => `{{#if ${path}}}{{#set ${name} = ${path}}}{{/if}}{{#if ${path}}}${body(name)}{{/if}}`,
      ])();
    }

    const anyField = () => `$.${pick(Object.keys(root.properties))}`;
    const maybe = (path, schema) => guard(path, (own) => use(own, schema.anyOf?.[0] ?? schema));

    function field(path, schema) {
      const key = pick(Object.keys(schema.properties));
      const inner = path ? `${path}.${key}` : key;
      return (schema.required.includes(key) ? use : maybe)(inner, schema.properties[key]);
    }

    function use(path, given) {
      const schema = slip() ? schemaOf(1) : given;
      if (schema.anyOf) return maybe(path, schema);
      if (chance(0.12)) return wrap(path, schema);
      if (schema.oneOf) {
        const [a, b] = (slip() ? schema.oneOf.toReversed() : schema.oneOf).map((own) =>
          field(path, own),
        );
        return pick([
          `{{#if ${path}.kind == "a"}}${a}{{:else}}${b}{{/if}}`,
          `{{#if ${path}.kind in ["b"]}}${b}{{:else}}${a}{{/if}}`,
          `{{#switch ${path}.kind}}{{:case "b"}}${b}{{:case "a"}}${a}{{/switch}}`,
        ]);
      }
      if (schema.properties) return times(1, 2, () => field(path, schema)).join(" ");
      if (schema.items) return list(path, schema);
      const values = schema.additionalProperties;
      if (!values) return pick(usesOfScalar(path, schema));
      return chance(0.5) ? loop(path, values) : maybe(`${path}.paid`, values);
    }

    function wrap(path, schema) {
      const name = fresh();
      return pick([
        () => `{{#set ${name} = ${path}}}${use(name, schema)}`,
        () => `{{#capture ${name}}}${use(path, schema)}{{/capture}}{{ ${name} | trim }}`,
        () => `{{#layout frame { title: "a" } }}${use(path, schema)}{{/layout}}`,
        () => {
          templates[name] = use(`${name}v`, schema);
          return `{{> ${name} { ${name}v: ${path} } }}`;
        },
      ])();
    }

    function loop(path, items) {
      const name = fresh();
      return `{{#each ${path} as ${name}}}{{ @number }}${use(name, items)}{{:else}}-{{/each}}`;
    }

    function list(path, { items }) {
      const [name, item] = [fresh(), fresh()];
      const tests = slip()
        ? ["true", `${path}.length >= 0`, `${path}.length != 1`, `${path} != null`]
        : [path, `${path}.length > 0`, `${path} | length >= 1`, `${path}.length != 0`];
      const key = items.properties && pick(Object.keys(items.properties));
      const own = key && items.properties[key];
      return pick([
        () => loop(path, items),
        () => loop(`${path} | ${pick(["reverse", "slice(1)", "distinct"])}`, items),
        () =>
          `{{#if ${pick(tests)}}}${use(pick([`${path}[0]`, `(${path} | last)`]), items)}{{/if}}`,
        () =>
          `{{#set ${name} = null}}{{#each ${path} as ${item}}}${maybe(name, items)}{{#set ${name} = ${item}}}{{/each}}`,
        () =>
          `{{#set ${name} = 0}}{{#each ${path} as ${item}}}{{ ${name} + 1 }}{{#set ${name} = ${slip() ? item : `${name} + @index`}}}{{/each}}{{ ${name} }}`,
        () =>
          key
            ? `{{#each ${path} | where("${key}") as ${item}}}${use(`${item}.${key}`, own.anyOf?.[0] ?? own)}{{/each}}`
            : `{{ ${path} | join }}`,
        () =>
          key
            ? `{{#each ${path} | map("${key}") as ${item}}}${maybe(item, own)}{{/each}}`
            : loop(path, items),
      ])();
    }

    function usesOfScalar(path, { type, format }) {
      const choice = `{{ ${anyField()} ? ${path} : "-" }}`;
      if (format)
        return [
          `{{ ${path} | date("${slip() ? "%Y" : "d MMM"}") }}`,
          `{{ ${path} < "2030-01-01" }}`,
          choice,
        ];
      if (type === "boolean") return [`{{ ${path} ? "yes" : "no" }}`, `{{ not ${path} }}`, choice];
      if (type !== "number" && type !== "integer") {
        const first = `{{ ${path} | first${slip() ? "" : ' ?? ""'} }}`;
        return [
          `{{ ${path} }}`,
          `{{ ${path} | upper | truncate(${slip() ? -1 : 2}) }}`,
          `{{ "e" in ${path} }}`,
          first,
          choice,
        ];
      }
      return [
        `{{ ${path} * 2 - 1 | round }}`,
        `{{ ${path} | currency("${slip() ? "euro" : "EUR"}") }}`,
        `{{ ${path} > 1 ? ${path} : -${path} }}`,
        `{{#plural ${path}}}{{:case 0}}none{{:one}}one${slip() ? "" : "{{:other}}many"}{{/plural}}`,
        choice,
      ];
    }

    return { source: times(2, 4, () => field("", root)).join("\n"), templates };
  }

  return { schemaOf: () => objectSchema(3), dataOf, templateOf };
}
