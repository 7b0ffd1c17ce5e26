import { createEngine } from "@infill/core";
import { hints, text } from "@infill/filters";
import { standard } from "@infill/preset";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: standard() });
const problemOf = (source) => engine.check(source)[0];

it.each([
  ["{{ a | safe }}", "raw"],
  ["{{ a | size }}", "length"],
  ["{{ a | upcase }}", "upper"],
  ["{{ a | url_encode }}", "uri"],
  ["{{ a | group_by('b') }}", "groupBy"],
  ["{{ a | uper }}", "upper"],
  ["{{ a | tirm }}", "trim"],
  ["{{ a | formatNumbr }}", "formatNumber"],
  ["{{ downcase(a) }}", "value | lower"],
  ["{{ upper name }}", "{{ name | upper }}"],
  ["{{truncate post.body 20}}", "{{post.body | truncate(20)}}"],
  ['{{ formatDate day "long" }}', '{{ day | date("long") }}'],
  ['{{ default nick "friend" }}', '{{ nick ?? "friend" }}'],
])("leads from %s to %s", (source, ours) => expect(problemOf(source).suggestion).toBe(ours));

it.each([
  ["{{ a | default('x') }}", "??"],
  ["{{ a | default: 'x' }}", "??"],
  ["{{ a | append: 'x' }}", '"append" is called suffix here'],
  ["{{ a | times(2) }}", "a * b"],
])("explains %s", (source, words) => expect(problemOf(source).message).toContain(words));

it.each(["{{ a | bold }}", "{{ a | link }}", "{{ a | nl2br }}"])("has no guess for %s", (source) =>
  expect(problemOf(source).suggestion).toBeUndefined(),
);

it("does not take a heading for a call", () => {
  expect(problemOf("{{ first name }}").message).not.toContain("name | first");
});

it("names no filter that the engine lacks", () => {
  const small = createEngine({ plugins: [text(), hints()] });
  expect(small.check("{{ a | size }}")[0].suggestion).toBeUndefined();
});
