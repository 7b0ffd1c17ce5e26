import { chance } from "@infill/chance";
import { faker } from "@infill/faker";
import { madlibs } from "@infill/grammar";
import { html } from "@infill/html";
import { standard } from "@infill/preset";
import { assertDescriptions } from "@infill/testing";
import { expect, it } from "vitest";

const everyday = [standard(), madlibs(), html()].flat();

it.each(everyday)("$name describes all that it defines", (plugin) => {
  const gaps = ["transformers", "filters"].flatMap((kind) =>
    Object.keys(plugin[kind] ?? {}).filter((name) => {
      const { summary, example, args, input } = plugin.describes?.[kind]?.[name] ?? {};
      return !summary || !example?.includes(name) || !args || (kind === "filters" && !input);
    }),
  );
  expect(gaps).toEqual([]);
});

it("the standard functions do as they say", () =>
  assertDescriptions(() => [standard(), madlibs()]));

it.each([html, faker, chance])("so do those of %o", (plugin) => assertDescriptions(plugin));
