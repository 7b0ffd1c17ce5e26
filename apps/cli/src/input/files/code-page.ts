import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";
import { locate } from "../../system/problem.js";

const SAMPLE_BYTES = 1 << 18;
const UTF8_LETTERS =
  /[a-zA-Z][\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]|(?:[\xce-\xd1][\x80-\xbf]){2}/;

/** The accented letters of the languages that Windows-1252 was made for. A word keeps to one. */
const ALPHABETS = [
  /^[a-zàâäçéèêëîïôöœßùûüÿ]+$/,
  /^[a-záéíñóúüªº]+$/,
  /^[a-záàâãçéêíóôõúüªº]+$/,
  /^[a-zàéíîóúèç]+[ìòù]?$/,
  /^[a-zåäöæøé]+(?<!iæ)$/,
  /^[a-záéíóúäöõüšž]+$/,
];
const SIGNS = /^[\s€£¥¢§©®™°±µ²³·•…–—‘’‚“”„«»‹›´¼½¾×÷№\u00ad]$/;

/** What no Russian, Ukrainian or Bulgarian word has. Other code pages, read as 1251, are full of it. */
const NOT_CYRILLIC = /[^а-яёіїєґ]|^[ьыъ]|[бвгджзклмнпрстфхцчшщ]й|[аеиоуыэюяй][ьыъ]/;
const WEDGED_SIGN = /\p{sc=Cyrillic}[§©®±µ·°»]\p{sc=Cyrillic}.{0,3}[§©®±µ·°«»]\S/u;
const VOWEL = /[аеёиоуыэюяіїєъ]/g;

/** Windows-1252 or -1251, if the text reads as words in one of them and not in the other. */
export function guessCodePage(bytes: Uint8Array): string | undefined {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(first - 100, 0), first + SAMPLE_BYTES);
  // Text that is partly UTF-8 has been pieced together, and no one code page is right for it.
  if (UTF8_LETTERS.test(Buffer.from(sample).toString("latin1"))) return undefined;
  const western = createSinglebyteDecoder("windows-1252")(sample);
  const cyrillic = createSinglebyteDecoder("windows-1251")(sample);
  const isWestern = readsWell(western, isWesternWord);
  const isCyrillic =
    readsWell(cyrillic, isCyrillicWord) && hasEnoughVowels(cyrillic) && !WEDGED_SIGN.test(cyrillic);
  // A file with only dashes or curly quotes is the same in both.
  if (isWestern && isCyrillic && western !== cyrillic) return undefined;
  return isWestern ? "windows-1252" : isCyrillic ? "windows-1251" : undefined;
}

/** Whether nearly all words and signs beyond ASCII look right. */
function readsWell(text: string, isWord: (word: string) => boolean): boolean {
  const { unusual, odd } = wordsIn(text, isWord);
  return odd.length <= unusual.length / 20;
}

/** Why no code page was guessed, and the line that shows it. */
export function whyUnclear(bytes: Uint8Array): { reason: string; line?: number } {
  if (UTF8_LETTERS.test(Buffer.from(bytes).toString("latin1"))) {
    return { reason: "This line is not UTF-8, though others are. Save the whole file as UTF-8" };
  }
  const [nearest] = [
    { name: "windows-1252", isWord: isWesternWord },
    { name: "windows-1251", isWord: isCyrillicWord },
  ]
    .map(({ name, isWord }) => {
      const text = createSinglebyteDecoder(name)(bytes);
      return { name, text, ...wordsIn(text, isWord) };
    })
    .filter(({ odd, unusual }) => odd.length && odd.length <= unusual.length / 2);
  if (!nearest) {
    return {
      reason:
        "This line is not UTF-8, and its encoding is unclear. Name it, as in --encoding " +
        "windows-1252 (Western), windows-1250 (Central European) or windows-1251 (Cyrillic)",
    };
  }
  const { name, text, odd } = nearest;
  return {
    reason: `The file is not UTF-8. Most of it reads as ${name}, but this line does not. Name its encoding, as in --encoding ${name}${name === "windows-1252" ? " or windows-1250" : ""}`,
    line: locate(text, text.indexOf(odd[0] as string)).line,
  };
}

/** The distinct words and signs beyond ASCII, and those of them that look wrong. */
function wordsIn(
  text: string,
  isWord: (word: string) => boolean,
): { unusual: string[]; odd: string[] } {
  const items = text.match(/[¿¡]?[\p{L}³¹¿]+|[^\0-\x7f]/gu) ?? [];
  const unusual = [...new Set(items)].filter((item) => /[^\0-\x7f]/.test(item));
  const odd = unusual.filter((item) => !SIGNS.test(item) && !isWord(item.replace(/^[¿¡]/, "")));
  return { unusual, odd };
}

function isWesternWord(word: string): boolean {
  const lower = word.toLowerCase().replace(/^µ|(?<=^[cdk]?m)³$/, "");
  if (/[^a-z]{3}/.test(lower) || (lower.length > 1 && !/[a-z]/.test(lower))) return false;
  return ALPHABETS.some((alphabet) => alphabet.test(lower));
}

function isCyrillicWord(word: string): boolean {
  if (/^\p{Ll}+\p{Lu}/u.test(word)) return false;
  const lower = word.toLowerCase();
  if (word === word.toUpperCase() && word.length < 6) return !/[^а-яёіїєґ]/.test(lower);
  return !NOT_CYRILLIC.test(lower) && (word.length < 4 || lower.search(VOWEL) >= 0);
}

function hasEnoughVowels(text: string): boolean {
  const letters = text.toLowerCase().replace(/[^а-яёіїєґ]/g, "");
  return letters.length > 2 && (letters.match(VOWEL)?.length ?? 0) >= letters.length / 4;
}
