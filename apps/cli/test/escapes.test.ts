import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { failure, output, useSandbox } from "./sandbox.js";

useSandbox();

const fill = (name, template, value, ...flags) =>
  output([name, "--set", `v=${value}`, ...flags], { files: { [name]: template } });

it.each([
  ["a.html", "<p>{{ v }}{{ v | raw }}", [], "<p>&lt;&#39;<'"],
  ["a.XML.tpl", "{{ v }}", [], "&lt;&apos;"],
  ["a.html", "{{ v }}", ["--escape", "none"], "<'"],
  ["a.txt", "{{ v }}", [], "<'"],
  ["a.txt", "{{ v }}", ["--escape", "html"], "&lt;&#39;"],
  ["a.json", '["{{ v }}"]', ["--escape", "html"], '["&lt;&#39;"]'],
])("escapes %s: %s %j", async (name, template, flags, expected) => {
  expect(await fill(name, template, "<'", ...flags)).toBe(expected);
});

it("escapes for JSON once, by structure or as text", async () => {
  expect(await fill("a.json", '["{{ v }}"]', '"', "--escape", "json")).toBe('["\\""]');
  expect(await fill("a.json", '"{{ v }}', '"', "--escape", "json", "--format", "text")).toBe(
    '"\\"',
  );
});

it.each([
  ["a,{{ v }},b", 'x,"y"', 'a,"x,""y""",b'],
  ["a,Dr {{ v }} {{ v }}\r\n", "x,y", 'a,"Dr x,y x,y"\r\n'],
  ['"{{ v }}","a ""{{ v }}"""', "x", '"x","a ""x"""'],
  ["a;{{ v }}, b;c", "x", 'a;"x, b";c'],
  ["{{ v }}", "=1+1", "'=1+1"],
  ["{{ v }},-{{ v }}", "-5", "-5,--5"],
  ["-{{ v }}", "cmd|x", "'-cmd|x"],
  ["a,{{ v | raw }}", "x,y", "a,x,y"],
])("keeps the cells of %j apart with %j", async (template, value, expected) => {
  expect(await fill("a.csv", template, value)).toBe(expected);
});

describe("a shell script", () => {
  const value = 'it\'s "a" $(echo b) `echo c` \\ $HOME\n# ; d';

  it.each([
    ["printf %s {{ v }}", value],
    ['printf %s "<{{ v }}>"', `<${value}>`],
    ["printf %s '<{{ v }}>'", `<${value}>`],
    ['printf %s "$(printf %s {{ v }} "{{ v }}")"', value + value],
    ['printf %s "$(case a in a) printf %s {{ v }};; esac){{ v }}"', value + value],
    ["# it's {{ v }}\nprintf %s a#{{ v }}", `a#${value}`],
    ["cat <<END\nit's {{ v }}\nEND\nprintf %s {{ v }}", `it's ${value}\n${value}`],
    ["cat <<-'END' # c\n\t{{ v }}\n\tEND\nprintf %s {{ v }}", `${value}\n${value}`],
    ["printf %s $((1 << 2)) \\' {{ v }}", `4'${value}`],
  ])("gets the value as text in %j", async (script, expected) => {
    expect(execFileSync("sh", { input: await fill("a.sh", script, value) }).toString()).toBe(
      expected,
    );
  });

  it.each([
    ["cat <<END\n{{ v }}\nEND", "a\nEND\necho b"],
    ["echo `echo {{ v }}`", "a;b"],
    ["echo $(( {{ v }} ))", "a[$(b)]"],
    ['echo "${{ v }}"', "(b)"],
    ["echo \\{{ v }}", ";b"],
  ])("refuses what would be run in %j", async (script, text) => {
    expect(await failure(1, ["a.sh", "--set", `v=${text}`], { files: { "a.sh": script } })).toMatch(
      /^a.sh:\d/,
    );
  });
});
