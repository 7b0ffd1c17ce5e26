import pep from "@infill/compat/apep";
import { describe, expect, it } from "vitest";
import { failure } from "./ported.js";

/** A random function that goes round the given numbers. */
const cycling = (...numbers) => {
  let i = 0;
  return () => numbers[i++ % numbers.length];
};
const sum = (total, n) => total + Number(n);

describe("chunks", () => {
  it.each([
    [
      "seq",
      pep.seq("a", [1, [null]], pep.empty, pep.lit(2)).seq(pep.str(3)),
      ["a", "1", "null", 2, "3"],
    ],
    ["seqa", pep.seqa(["a", "b"]), ["a", "b"]],
    ["map", pep.map(["a", "bb"], (text) => text.length), [1, 2]],
    ["chain", pep.chain(["a", "b"], (text) => [text, "-"]), ["a", "-", "b", "-"]],
    ["join", pep.seq(pep.join("a", pep.lit(0)), pep.str("b").join("c")), ["a0", "bc"]],
    ["combine", pep.combine(sum, 0, 1, 2).combine(sum, 10, 4), [17]],
    [
      "noop",
      pep.seq(
        pep.noop(pep.setFrom("v", ["a", "b"])),
        pep.get("v"),
        pep.get("no"),
        pep.get("no", 0),
      ),
      ["ab", "", 0],
    ],
    [
      "variables",
      pep.seq(
        pep.set("n", 1),
        pep.modify("n", (n) => n + 1),
        pep.get("n"),
        pep.clear("n"),
        pep.get("n"),
      ),
      [2, ""],
    ],
    ["store", pep.seq(pep.store("toString", ["a", "b"]), pep.store("toString", "c")), ["ab", "ab"]],
    [
      "storeCombined",
      pep.seq(
        pep.storeCombined(sum, 0, "n", [1, 2]),
        pep.setFromCombined(sum, 0, "n", 5),
        pep.get("n"),
      ),
      [3, 5, 5],
    ],
    [
      "user data",
      pep.seq(
        pep.setUd(1),
        pep.modifyUd((n) => n + 1),
        pep.getUd,
      ),
      [2],
    ],
    ["opt", pep.seq(pep.opt("a", 1), pep.opt("b", 0)), ["a"]],
    ["upper", pep.upper(["é", null]), ["É", "NULL"]],
    ["lower", pep.lower(["A", pep.lit(1)]), ["a", "1"]],
    ["capitalize", pep.capitalize(["don't élan", "mcKay"]), ["Don't Élan", "McKay"]],
    ["capitalizeFirst", pep.capitalizeFirst(['"low tide', "now"]), ['"Low tide', "Now"]],
    [
      "dict",
      pep.dict(Object.assign(Object.create(null), { a: 0 }), "?")(["a", "A", "toString"]),
      [0, "?", "?"],
    ],
    ["dicti", pep.dicti({ Ebb: 1 })(["EBB", "ebb", "constructor"]), [1, 1, ""]],
    [
      "replace",
      pep.replace("a+(", "[$&]")(pep.replace(/b/g, (b) => b + b)(["a+(", "bb"])),
      ["[a+(]", "bbbb"],
    ],
    [
      "match",
      pep
        .match()
        .case(/a(\d)/g)
        .case(/b/)
        .case(
          /c(.)/,
          (all, next) => all + next,
        )(["a1 a2", "a3", "xb", "xcd", "e"]),
      ["1", "3", "xb", "xcdd", "e"],
    ],
  ])("%s", (_, generator, expected) => {
    expect([...generator]).toEqual(expected);
    expect([...generator]).toEqual(expected);
  });
});

describe("running", () => {
  it("takes user data and a random function", () => {
    const random = cycling(0);
    expect([...pep.begin([pep.getUd, pep.getRandom], "mine", random)]).toEqual(["mine", random]);
    expect(pep.fold(sum, 1, [2, pep.getUd], 3)).toBe(6);
    expect(pep.run(["a", pep.lit(null), pep.lit({})])).toBe("anull[object Object]");
  });

  it("draws twice for each choice, by weight", () => {
    expect(pep.choice("a", "b", "c").run(null, cycling(0, 0.9))).toBe("c");
    const weighted = pep.weightedChoice([
      [1, "a"],
      [3, "b"],
      [4, "c"],
    ]);
    const counts = { a: 0, b: 0, c: 0 };
    for (let i = 0; i < 8 * 3; i++) {
      counts[weighted.run(null, cycling(((i % 8) + 0.5) / 8, (Math.floor(i / 8) + 0.5) / 3))]++;
    }
    expect(counts).toEqual({ a: 3, b: 9, c: 12 });
    expect(pep.many1("!").run(null, cycling(0, 0, 0, 0, 0, 0.9))).toBe("!!!");
  });

  it("is lazy, and may be endless", () => {
    let count = 0;
    const iterator = pep.upper(pep.declare((self) => [`n${count++}`, self])).begin();
    const [first, second] = iterator;
    expect([first, second, count]).toEqual(["N0", "N1", 2]);
    expect(iterator.next().value).toBe("N2");
  });

  it("overflows no stack", () => {
    let deep = pep.seqa(Array(50_000).fill("a")).join();
    for (let i = 0; i < 20_000; i++) deep = pep.seq(deep).map(() => "b");
    expect(deep.run()).toBe("b");
  });

  it("ends what would never end in a limit error", () => {
    const doubling = pep.seq(
      pep.set("s", "x"),
      pep.many(pep.noop(pep.setFrom("s", [pep.get("s"), pep.get("s")])), 1),
    );
    for (const endless of [pep.many("a", 1), pep.declare((self) => [self, "a"]), doubling]) {
      expect(() => endless.run()).toThrow(failure("limit"));
    }
    expect(() => pep.many("a", 1).join().begin().next()).toThrow(failure("limit"));
  });

  it("refuses bad weights, probabilities and generators", () => {
    expect(() => pep.weightedChoice([[0, "a"]])).toThrow(
      expect.objectContaining({ name: "WeightError" }),
    );
    expect(() => pep.opt("a", 2)).toThrow(RangeError);
    expect(() => pep.choice().run()).toThrow(RangeError);
    expect(() => pep.seq("a", undefined)).toThrow("Expected a generator");
  });

  it("extends another object, and leaves it as it was", () => {
    const base = { own: 1 };
    const extended = pep(pep(base));
    expect([extended.own, extended.upper("a").run()]).toEqual([1, "A"]);
    expect(base).toEqual({ own: 1 });
  });
});
