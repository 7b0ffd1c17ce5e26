import { createEngine, InfillError } from "@infill/core";
import { checkObject, compileObject, renderObject, renderObjectAsync } from "@infill/objects";
import { describe, expect, it } from "vitest";
import errors from "./fixtures/errors.json";
import renders from "./fixtures/renders.json";

function freeze(value) {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

const promised = (data = {}) =>
  Object.fromEntries(Object.entries(data).map(([key, value]) => [key, Promise.resolve(value)]));

describe.each(freeze(renders))("$name", ({ template, data = {}, expected, ...row }) => {
  const options = { ...row.options, engine: createEngine(row.engine) };

  it("renders, with its keys in order", () => {
    const result = renderObject(template, data, options);
    expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
    expect(result).toEqual(expected);
  });

  it("renders the same from promised data", async () => {
    const result = await renderObjectAsync(template, promised(data), options);
    expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
  });

  it("passes the check", () => {
    expect(checkObject(template, { ...options, data })).toEqual([]);
  });
});

describe.each(errors)("$message in $template", ({ template, data = {}, options, ...row }) => {
  const { code, path, inKey = false } = row;

  it("is thrown with its path", async () => {
    const error = errorOf(() => renderObject(template, data, options));
    expect(error).toBeInstanceOf(InfillError);
    expect(error).toMatchObject({ code, path, inKey });
    expect(error.message).toContain(row.message);
    expect(error.message).not.toContain("secret");
    const later = renderObjectAsync(template, promised(data), options);
    await expect(later).rejects.toMatchObject({ message: error.message, path });
  });

  it(row.needsRender ? "is beyond a check" : "is found by a check", () => {
    const problems = checkObject(template, { ...options, data });
    expect(problems).toMatchObject(row.needsRender ? [] : [{ code, path, inKey }]);
  });
});

describe("values", () => {
  class Money {
    amount = "{{ a }}";
  }

  it("passes dates, instances and functions through, from the template and from the data", () => {
    const values = [new Date(0), new Money(), new Map([["a", "{{ a }}"]]), 10n ** 30n, undefined];
    const [inTemplate, inData] = renderObject([[...values, Math.max], "{{ values }}"], { values });
    values.forEach((value, i) => {
      expect(inTemplate[i]).toBe(value);
      expect(inData[i]).toBe(value);
    });
    expect(inTemplate.at(-1)).toBe(Math.max);
  });

  it("shares nothing with the template, the data or another render", () => {
    const source = { constant: { list: [] }, value: "{{ v }}" };
    const data = { v: { list: [] } };
    const template = compileObject(source);
    const first = template.render(data);
    first.constant.list.push(1);
    first.value.list.push(1);
    expect([source.constant, data.v]).toEqual([{ list: [] }, { list: [] }]);
    source.constant.list.push(2);
    expect(template.render(data)).toEqual({ constant: { list: [] }, value: { list: [] } });
  });

  it("shares values with clone: false, and copies them with a function", () => {
    const data = { v: { at: new Date(0) } };
    expect(renderObject(["{{ v }}"], data, { clone: false })[0]).toBe(data.v);
    const [copy] = renderObject(["{{ v }}"], data, { clone: structuredClone });
    expect(copy).toEqual(data.v);
    expect(copy.at).not.toBe(data.v.at);
  });

  it("keeps a __proto__ key of the template or the data as an own property", () => {
    const json = '{"__proto__":{"a":1}}';
    const odd = JSON.parse(json);
    const templates = [
      odd,
      JSON.parse('{"__proto__":"{{ b }}"}'),
      { "{{#if b}}": odd },
      "{{ odd }}",
      { c: "{{ omit() }}", "{{#if b}}": "{{ odd }}" },
    ];
    for (const result of renderObject(templates, { odd, b: { a: 1 } })) {
      expect(JSON.stringify(result)).toBe(json);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
  });

  it("loops over a Set", () => {
    expect(renderObject({ "{{#each s as x}}": "{{ x }}" }, { s: new Set("ab") })).toEqual([
      ..."ab",
    ]);
  });

  it("gives undefined for a template that is omitted as a whole", () => {
    expect(renderObject("{{ omit() }}")).toBeUndefined();
  });
});

describe("engine settings", () => {
  const escaping = createEngine({ escape: (text) => text.replaceAll("<", "&lt;") });

  it.each([true, false])("escapes every string from the data, with clone: %s", (clone) => {
    const template = ["<{{ s }}", "{{ s }}", "{{ s | raw }}", "{{ o }}", { "{{ s }}": "<" }];
    const data = freeze({ s: "<", o: { a: ["<", 1] } });
    const expected = ["<&lt;", "&lt;", "<", { a: ["&lt;", 1] }, { "&lt;": "<" }];
    expect(renderObject(template, data, { engine: escaping, clone })).toEqual(expected);
  });

  it("does not escape a token that is kept", () => {
    const engine = escaping.extend({ missing: "keep", delimiters: ["<%", "%>"] });
    expect(renderObject(["<% a %>"], {}, { engine })).toEqual(["<% a %>"]);
  });

  it("takes a list or a typed value from a missing function", () => {
    const engine = createEngine({ missing: () => [1] });
    const template = { a: "{{ a }}", b: { "{{#each l as x}}": "{{ x }}!" } };
    expect(renderObject(template, {}, { engine })).toEqual({ a: [1], b: ["1!"] });
  });

  it("keeps omit() out of text templates", () => {
    const engine = createEngine();
    compileObject("{{ omit() }}", { engine });
    expect(() => engine.compile("{{ omit() }}")).toThrow("Unknown transformer");
  });

  it("keeps the cause of a plugin's failure", () => {
    const cause = new Error("down");
    const fail = () => {
      throw cause;
    };
    const engine = createEngine({ plugins: [{ name: "db", transformers: { fail } }] });
    const error = errorOf(() => renderObject({ a: "{{ fail() }}" }, {}, { engine }));
    expect(error).toMatchObject({ code: "plugin", plugin: "db", path: ["a"], cause });
  });

  it("fills several templates as one render", () => {
    const engine = createEngine();
    const templates = [["{{ a as b }}"], { c: "{{ b }}" }].map((t) => compileObject(t, { engine }));
    const results = engine.run({ a: 1 }, {}, (scope) => templates.map((t) => t.fill(scope)));
    expect(results).toEqual([[1], { c: 1 }]);
  });

  it.each([{ engine: {} }, { clone: "yes" }, { keys: 0 }])("refuses the option %j", (options) => {
    expect(errorOf(() => compileObject({}, options)).code).toBe("config");
  });
});
