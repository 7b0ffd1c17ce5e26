import { allFakers, fakerRU } from "@faker-js/faker";
import { createEngine } from "@infill/core";
import { faker } from "@infill/faker";
import { faker as lite } from "@infill/faker/lite";
import { renderObject } from "@infill/objects";
import { random } from "@infill/random";
import { assertCases, assertPlugin } from "@infill/testing";
import { describe, expect, it, vi } from "vitest";

const engine = createEngine({ plugins: [faker(), random()] });
const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);

describe("generators", () => {
  const names = Object.keys(faker().transformers);

  it("include every method of every module but the helpers", () => {
    const modules = Object.entries(allFakers.en).filter(([, value]) =>
      Object.values(value ?? {}).some((member) => typeof member === "function"),
    );
    const wanted = modules
      .filter(([group]) => !/^(helpers|_)/.test(group))
      .flatMap(([group, members]) => Object.keys(members).map((name) => `faker.${group}.${name}`))
      .filter((name) => !name.endsWith(".faker"));
    expect(wanted.length).toBeGreaterThan(230);
    expect(names).toEqual(expect.arrayContaining(wanted));
  });

  it("all give a value, but for those that need arguments", () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    for (const name of names.filter((name) => !/helpers|between|fromCharacters/.test(name))) {
      expect(engine.render(`{{ ${name}() }}`, {}, { seed: 1 }), name).not.toBe("");
    }
  });

  it.each([
    ...["helpers.fake", "helpers.mustache", "helpers.fromRegExp", "helpers.multiple"],
    ...["helpers.maybe", "helpers.replaceCreditCardSymbols", "seed", "setDefaultRefDate"],
    ...["person.constructor", "person.faker.seed"],
  ])("do not include %s", (name) => {
    expect(engine.check(`{{ faker.${name}() }}`)[0].code).toBe("unknown-transformer");
  });

  it("take arguments and give fields", () =>
    assertCases(engine, [
      { template: "{{ faker.finance.currency().code.length }}", expected: "3" },
      {
        template: "{{ faker.string.alpha({ length: { min: 4, max: 4 } }).length }}",
        expected: "4",
      },
      { template: "{{ faker.string.numeric(n).length }}", data: { n: "12" }, expected: "12" },
      { template: '{{ faker.number.float({ min: "2", max: "2" }) }}', expected: "2" },
      {
        template: '{{ faker.date.between({ from: "2020-01-02T03:04", to: day }) }}',
        data: { day: new Date("2020-01-02T03:04Z") },
        expected: "2020-01-02T03:04:00.000Z",
      },
      {
        template:
          '{{ faker.finance.amount({ min: 1234, max: 1234, autoFormat: true, symbol: "€" }) }}',
        options: { locale: "de" },
        expected: "€1.234,00",
      },
      {
        template: '{{ faker.helpers.weightedArrayElement([{ weight: 1, value: "a" }]) }}',
        expected: "a",
      },
      {
        template: '{{ faker.helpers.arrayElement(["{{person.sex}}"]) }}',
        expected: "{{person.sex}}",
      },
      {
        template: '{{ faker.finance.creditCardNumber("#{99}") }}',
        error: "plugin",
        message: "mask",
      },
      { template: "{{ faker.lorem.paragraphs(1e6) }}", error: "limit" },
      { template: "{{ faker.commerce.isbn(1e9) }}", error: "limit" },
      { template: "{{ faker.number.int({ min: 5, max: 1 }) }}", error: "plugin", message: "Max 1" },
    ]));

  it("leave a list as it is, even when asked to shuffle in place", () =>
    assertPlugin(faker, [
      {
        template: "{{ faker.helpers.shuffle(list, { inplace: true }) }}",
        data: { list: [1, 2, 3] },
      },
      { template: "{{ faker.identity() }} {{ faker.date.past() }} {{ faker.string.ulid() }}" },
    ]));
});

describe("seeds", () => {
  it("give two draws for the same token twice", () => {
    const ids = engine.render("{{ faker.string.uuid() }} ".repeat(2), {}, { seed: 1 }).split(" ");
    expect(ids[0]).not.toBe(ids[1]);
  });

  it("keep an object's fields when one is added", () => {
    const user = { name: "{{ faker.person.firstName() }}", born: "{{ faker.date.birthdate() }}" };
    const render = (template) => renderObject(template, {}, { engine, seed: 7 });
    expect(render({ boss: user.name, ...user })).toMatchObject(render(user));
  });

  it("count dates from the render's now", () => {
    const text = engine.render("{{ faker.date.recent() }}", {}, { now: "1999-12-31T23:59:59Z" });
    expect(text).toMatch(/^1999-12-3[01]/);
  });
});

describe("locales", () => {
  const source =
    "{{ faker.person.fullName() }} {{ faker.location.city() }} {{ faker.phone.number() }}";
  const sample = (plugin, locale) =>
    createEngine({ plugins: [plugin] }).render(source, {}, { seed: 1, locale });

  it("all work by name", () => {
    for (const [name, instance] of Object.entries(allFakers)) {
      if (name === "base") continue;
      const identity = (locale) =>
        createEngine({ plugins: [faker({ locale })] })
          .compile("{{ faker.identity() }}")
          .evaluate({}, { seed: 1 });
      const person = identity(name.replaceAll("_", "-"));
      expect(person, name).toEqual(identity(instance));
      expect(person.email, name).toMatch(/^[a-z\d_+-]+(\.[a-z\d_+-]+)*@[a-z.]+$/);
    }
  });

  it.each([
    ["de_at", "de_AT"],
    ["de-LU", "de"],
    ["ru-RU", "ru"],
    ["zh", "zh_CN"],
    ["zh-Hant", "zh_TW"],
    ["pt", "pt_BR"],
    ["cs", "cs_CZ"],
  ])("read %s as %s", (locale, name) => {
    expect(sample(faker({ locale }))).toBe(sample(lite({ locale: allFakers[name] })));
  });

  it("follow the render unless one is given, and fall back to English", () => {
    const russian = sample(lite({ locale: fakerRU }));
    expect(sample(faker(), "ru")).toBe(russian);
    expect(sample(faker({ locale: "ru" }), "de")).toBe(russian);
    expect(sample(faker(), "tlh")).toBe(sample(faker({ locale: "en" })));
  });

  it("are checked", () => {
    expect(() => faker({ locale: "dee-AT" })).toThrow("Did you mean de-AT?");
    expect(() => faker({ locale: "constructor" })).toThrow("no locale");
    expect(() => faker({ seed: 1 })).toThrow('Unknown option "seed"');
    expect(() => faker("ru")).toThrow("Expected an object of options");
    expect(() => lite({ locale: "ru" })).toThrow("Faker instance");
  });
});

describe("people", () => {
  const { first_name, last_name } = fakerRU.rawDefinitions.person;
  const sexOf = (first, last) =>
    ["female", "male"].find(
      (sex) => first_name[sex].includes(first) && last_name[sex].includes(last),
    );
  const first = "{{ faker.person.firstName() }}";
  const last = "{{ faker.person.lastName() }}";

  it.each([
    ["an identity", "{{ (faker.identity() as p).firstName }} {{ p.lastName }}", [[0, 1]]],
    [
      "separate tokens",
      `${first} ${last} ${last} ${first}`,
      [
        [0, 1],
        [3, 2],
      ],
    ],
    ["unique tokens", `${last} {{ unique("faker.person.firstName") }} `.repeat(20), [[39, 38]]],
  ])("agree in gender in Russian, as %s", (_, template, pairs) => {
    for (const [i, j] of pairs) {
      const sexes = SEEDS.map((seed) => {
        const words = engine.render(template, {}, { seed, locale: "ru" }).split(" ");
        return sexOf(words[i], words[j]);
      });
      expect(new Set(sexes)).toEqual(new Set(["female", "male"]));
    }
  });

  it("follow a sex that one part was given", () => {
    for (const seed of SEEDS) {
      const source = `{{ faker.person.firstName("female") }} ${last}`;
      expect(sexOf(...engine.render(source, {}, { seed, locale: "ru" }).split(" "))).toBe("female");
    }
  });

  it("have a user name and an address made from their name", () => {
    const template = engine.compile('{{ faker.identity({ sex: "male", provider: "shop.test" }) }}');
    const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, "");
    for (const seed of SEEDS) {
      const { sex, firstName, lastName, fullName, username, email } = template.evaluate(
        {},
        { seed },
      );
      expect(sex).toBe("male");
      expect(fullName).toContain(`${firstName} ${lastName}`);
      expect(letters(username)).toBe(letters(firstName + lastName));
      expect(email).toBe(`${username}@shop.test`);
    }
  });
});

it("repeats a number of the template in an error, but none of the data", () => {
  const engine = createEngine({ plugins: [faker()] });
  const render = () => engine.render("{{ faker.number.int({ min: 5, max: n }) }}", { n: 3 });
  expect(render).toThrow("Max … should be greater than min 5");
});
