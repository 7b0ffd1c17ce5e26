import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Substituter } from "../src/envsubst/substitute.js";
import { Variables } from "../src/envsubst/variables.js";

const bin = resolve(import.meta.dirname, "../dist/bin.js");
const OURS = [process.execPath, bin, "envsubst"];
const GNU = ["envsubst"];
const env = {
  PATH: process.env.PATH,
  A: "1",
  AB: "$A ${A}\n",
  E: "",
  _x9: "żółw 🐢",
  Aa: "a",
  BB: "b",
};
const hasGnu = /GNU/.test(spawnSync("envsubst", ["--version"]).stdout);

const bytes = (text) => Buffer.from(text, "latin1");

/** Output is read as Latin-1, so that every byte is one character. */
function run([command, ...args], input = "", more = {}) {
  const options = { input: bytes(input), env: { ...env, ...more }, maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, output: stdout.toString("latin1"), complains: stderr.length > 0 };
}

const shell = (script, input) => run(["bash", "--norc", "-c", script, "bash", ...OURS], input);

const PIECES = "$ $ $ ${ ${ { } } A AB Aa BB E _x9 U 1 :- \\ \0 \xff \xc3 \r\n toString".split(" ");
const soup = fc.array(fc.constantFrom(...PIECES, " "), { maxLength: 12 }).map((p) => p.join(""));
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

describe.runIf(hasGnu || process.env.CI)("beside GNU envsubst", () => {
  const same = (args, input, more) =>
    expect(run([...OURS, ...args], input, more)).toEqual(run([...GNU, ...args], input, more));
  const text = fc.sample(soup, { seed: 1, numRuns: numRuns * 100 }).join("");

  it.each([[], [""], ["$A"], ["${AB},$U $toString"], ["${A:-$E} ${Aa"]].map((args) => [args]))(
    "fills random bytes alike with the arguments %j",
    (args) => same(args, text),
  );

  it("lists the variables of a random format alike", () => {
    same(["-v", text.slice(0, 50_000).replaceAll("\0", "")]);
  });

  it.each(["", "$", "${", "$A", "${A", "${A}", "\xef\xbb\xbf$A", "\xff\xfe$\0A\0"])(
    "ends %j alike",
    (input) => same([], input),
  );

  it("takes names and values that are longer than its buffers", () => {
    const name = "N".repeat(300_000);
    same([], `a$${name} \${${name}} \${${name} $BIG$BIG`, { BIG: "v".repeat(100_000) });
  });

  const calls = ["-v", "-v $A$A", "$A -v", "-vv $A", "--var $A", "--v $A", "--variables=$A", "-x"];
  it.each([...calls, "a b", "-v a b", "-- -v", "-", "--"])("answers %s alike", (call) =>
    same(call.split(" "), "$A $E."),
  );

  it("stops reading flags at the format under POSIXLY_CORRECT", () => {
    same(["$A", "-v"], "$A", { POSIXLY_CORRECT: "1" });
  });
});

it("gives the same bytes wherever the input is cut", () => {
  const variables = new Variables(["PATH", "A", "AB"]);
  const fill = (chunks) => {
    const output = [];
    const substituter = new Substituter(variables, (piece) => output.push(Buffer.from(piece)));
    let rest = "";
    for (const chunk of chunks) {
      rest += chunk;
      rest = rest.slice(substituter.add(bytes(rest), false));
    }
    substituter.add(bytes(rest), true);
    return Buffer.concat(output).toString("latin1");
  };
  const holds = (text) => fill([...text]) === fill([text]);
  fc.assert(fc.property(soup, holds), { seed: 1, numRuns });
});

it.runIf(process.platform === "linux")("keeps the bytes of a value that is not UTF-8", () => {
  const script = `OLD=$'caf\\xe9' REAL=$'\\xef\\xbf\\xbd' "$@"`;
  expect(shell(script, "$OLD $REAL").output).toBe("caf\xe9 \xef\xbf\xbd");
});

it("shows its help and its version", () => {
  expect(run([...OURS, "a", "b", "--help"]).output).toMatch(/^Usage: infill envsubst/);
  expect(run([...OURS, "-hV"]).output).toMatch(/^\d+\.\d+\.\d+/);
});

it("ends quietly when the reader has left", () => {
  const result = shell('yes \\$A | "$@" | head -c 4; echo "${PIPESTATUS[1]}"');
  expect(result).toEqual({ status: 0, output: "1\n1\n0\n", complains: false });
});

it("loses nothing to a slow reader", () => {
  const { output } = shell('"$@" | (sleep 0.5; cat)', "$A.".repeat(300_000));
  expect(output === "1.".repeat(300_000)).toBe(true);
});

it("answers a slow writer as the input comes", async () => {
  const child = spawn(OURS[0], OURS.slice(1), { env });
  child.stdin.write("$A, ${A");
  expect(`${await once(child.stdout, "data")}`).toBe("1, ");
  child.stdin.end("a}");
  expect(`${await once(child.stdout, "data")}`).toBe("a");
});

it("fails with a message when it cannot read", () => {
  expect(shell('"$@" < /')).toEqual({ status: 1, output: "", complains: true });
});
