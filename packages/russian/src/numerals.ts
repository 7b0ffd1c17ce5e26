import { InfillError } from "@infill/core";
import { toCardinal } from "n2words/ru-RU";
import type { Gender } from "./grammar.js";
import { categoryOf, type Digits } from "./number.js";

/** The largest number with a name is 999 нониллионов. */
const MAX_DIGITS = 33;
const SCALES = ["тысячн", "миллионн", "миллиардн", "триллионн", "квадриллионн", "квинтиллионн"];
const MAX_DECIMALS = SCALES.length * 3 + 2;

/** A number in words: двадцать одна, одна целая пять десятых. */
export function inWords({ sign, whole, fraction }: Digits, gender: Gender): string {
  if (whole.length > MAX_DIGITS || fraction.length > MAX_DECIMALS) {
    const limits = `${MAX_DIGITS} digits before the decimal mark and ${MAX_DECIMALS} after it`;
    throw new InfillError("plugin", `A number in words has at most ${limits}`);
  }
  const words = fraction
    ? `${parts(whole, "цел")} ${parts(fraction, denominator(fraction.length))}`
    : cardinal(whole, gender);
  return sign ? `минус ${words}` : words;
}

function cardinal(digits: string, gender: Gender): string {
  const words = toCardinal(BigInt(digits), {
    gender: gender === "feminine" ? gender : "masculine",
  });
  return gender === "neuter" ? words.replace(/один$/, "одно") : words;
}

function parts(digits: string, stem: string): string {
  const ending = categoryOf({ whole: digits, fraction: "" }) === "one" ? "ая" : "ых";
  return `${cardinal(digits, "feminine")} ${stem}${ending}`;
}

function denominator(decimals: number): string {
  if (decimals < 3) return decimals === 1 ? "десят" : "сот";
  return `${["", "десяти", "сто"][decimals % 3]}${SCALES[Math.floor(decimals / 3) - 1]}`;
}
