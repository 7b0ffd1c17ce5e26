import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { failure, output, useSandbox } from "./sandbox.js";

useSandbox();

const call = (script, value, name = "a.sh") => [
  [name, "--set", `v=${value}`],
  { files: { [name]: script, "part.sh": "{{ v }}" } },
];
const bash = (input) => spawnSync("bash", ["-c", input], { encoding: "utf8" });

const evaluated = readFileSync(join(import.meta.dirname, "fixtures/shell/evaluated.txt"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.replaceAll("⏎", "\n"));

it.each(evaluated)("refuses a command, and takes a number, in %j", async (script) => {
  // Quoting alone is not enough: with some quotes around it, bash runs the value.
  const value = "a[$(touch ran)]";
  const forms = [`'${value}'`, value.replace("$", "\\$"), value];
  const runs = (form) =>
    bash(`(${script.replaceAll("{{ v }}", () => form)}\n) >/dev/null; test -e ran`).status === 0;
  expect(forms.some(runs)).toBe(true);

  expect(await failure(1, ...call(script, value))).toMatch(/^a.sh:\d/);
  await failure(1, ...call(`{{#if v}}${script}{{/if}}`, value));
  await failure(1, ...call(script.replaceAll("{{ v }}", "{{> part }}"), value));
  await output(...call(script, "2"));
});

it.each([
  ["a[{{ v }}]=x; echo ${!a[@]}", "2", "2"],
  ["a=([{{ v }}]=x); echo ${!a[@]}", "2", "2"],
  ["echo $[ {{ v }} + 1 ]", "2", "3"],
  ["[[ {{ v }} -lt 0 ]] && echo yes", "-2", "yes"],
  ['declare -A m; m[{{ v }}]=x; echo "${!m[@]}"', "New York", "New York"],
  ['declare -A m=([{{ v }}]=x); echo "${!m[@]}"', "New York", "New York"],
  ["n={{ v }}; echo $((n * 2))", "1 + 2", "6"],
  ["n=$(echo a | grep -c {{ v }}); echo $((n))", "^[ab]$", "1"],
  ["printf {{ v }}", "a b", "a b"],
  ["sh -c {{ v | shell | raw }}", "echo a && echo b", "a\nb"],
])("still computes %j with %j", async (script, value, expected) => {
  expect(bash(await output(...call(script, value))).stdout.trim()).toBe(expected);
});

it.each([
  "printf %s {{ v }}",
  'x={{ v }}; n=1; ((n)); printf %s "$x"',
  'export X={{ v }}; printf %s "$X"',
  'f() { local x={{ v }}; printf %s "$x"; }; f',
  'a=({{ v }}); printf %s "${a[0]}"',
  'declare -a a=({{ v }}); printf %s "${a[0]}"',
  'a[1]={{ v }}; printf %s "${a[1]}"',
  ": a[{{ v }}] -lt {{ v }}; printf %s {{ v }}",
  "[[ {{ v }} == {{ v }} && 1 -gt 0 ]] && printf %s {{ v }}",
  "[ {{ v }} = {{ v }} ] && printf %s {{ v }}",
  "read -p {{ v }} x <<< 1; printf %s {{ v }}",
  "x={{ v }}; trap 'printf %s \"$x\"' EXIT",
  "sh -c 'printf %s \"$1\"' sh {{ v }}",
  'sh -c "printf %s {{ v | shell }}"',
  "eval printf %s {{ v | shell }}",
  ': ${x:-"}"} $(( (1+(2)) )); printf %s {{ v }}',
  ": <<END\n\tEND\n{{ v }}\nEND\nprintf %s {{ v }}",
  ": <<'A B' <<E\"N\"D\nit's\nA B\n{{ v }}\nEND\nprintf %s {{ v }}",
  ': \\ #"\n{{ v }}"; printf %s {{ v }}',
  'printf %s "$(case a\nin a) printf %s {{ v }};; esac)"',
])("passes any text through %j", async (script) => {
  const value = 'it\'s "a[$(echo RAN >&2)]" `echo RAN >&2` \\ $HOME\n# ; d';
  const { stdout, stderr } = bash(await output(...call(script, value)));
  expect({ stdout, stderr }).toEqual({ stdout: value, stderr: "" });
});

it("takes only simple words in a script that nests beyond all reason", async () => {
  await failure(1, ...call(`${"$(".repeat(5000)}{{ v }}`, "a b"));
});
