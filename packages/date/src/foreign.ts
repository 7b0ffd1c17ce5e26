// Whole patterns in another language, and the LDML that says the same.

/** Where a pattern comes from. `pattern` is missing if LDML cannot say all of it. */
export interface Foreign {
  readonly origin: string;
  readonly pattern: string | undefined;
}

type Table = Readonly<Record<string, string>>;

const STRFTIME: Table = {
  ...{ Y: "yyyy", y: "yy", m: "MM", d: "dd", e: "d", j: "DDD", b: "MMM", h: "MMM", B: "MMMM" },
  ...{ a: "EEE", A: "EEEE", u: "e", G: "YYYY", g: "YY", V: "ww", H: "HH", k: "H", I: "hh", l: "h" },
  ...{ M: "mm", S: "ss", L: "SSS", f: "SSSSSS", p: "a", P: "a", z: "xx", ":z": "xxx", Z: "z" },
  ...{ F: "yyyy-MM-dd", D: "MM/dd/yy", T: "HH:mm:ss", R: "HH:mm", r: "hh:mm:ss a", "%": "%" },
  ...{ "-d": "d", "-e": "d", "-m": "M", "-H": "H", "-I": "h", "-l": "h", "-M": "m", "-S": "s" },
};
const DIRECTIVE = /%([-_0^#:]?[a-zA-Z%])/;

const PHP: Table = {
  ...{ Y: "yyyy", y: "yy", m: "MM", n: "M", M: "MMM", F: "MMMM", d: "dd", j: "d", jS: "do" },
  ...{ D: "EEE", l: "EEEE", H: "HH", G: "H", h: "hh", g: "h", i: "mm", s: "ss", a: "a", A: "a" },
  ...{ P: "xxx", O: "xx", T: "z", e: "VV" },
};
/** Only PHP writes minutes as `i`, or a month as `F`, `n` or a lone `m` beside a lone `Y`. */
const SIGN_OF_PHP = /[HhGg]:i|^(?=.*\bY\b).*\b[mnF]\b|\bF j|\bjS? [FM]\b/;

/** Moment's names for a locale's own formats. `LLL` and `LLLL` are months here. */
const MOMENT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    L: "short",
    l: "short",
    LL: "long",
    ll: "medium",
    LT: "h:mm a",
    LTS: "h:mm:ss a",
  }),
);

export function findForeign(pattern: string): Foreign | undefined {
  if (MOMENT.has(pattern)) return { origin: "Moment", pattern: MOMENT.get(pattern) };
  const unquoted = pattern.replace(/'[^']*'/g, " ");
  if (/%[-_0^#:]?[a-z]/i.test(unquoted)) {
    return { origin: "strftime", pattern: translate(pattern.split(DIRECTIVE), STRFTIME) };
  }
  if (/([a-z])\1/i.test(unquoted) || !SIGN_OF_PHP.test(unquoted)) return undefined;
  const pieces = pattern.split(/((?<!\\)(?:jS|[a-zA-Z]))/).map((it) => it.replaceAll("\\", ""));
  return { origin: "PHP, as phpDate takes it", pattern: translate(pieces, PHP) };
}

/** Text as a pattern writes it. */
export function quote(text: string): string {
  return text.replace(/[a-z'](?:.*[a-z'])?/is, (words) => {
    const doubled = words.replaceAll("'", "''");
    return /[a-z]/i.test(words) ? `'${doubled}'` : doubled;
  });
}

/** `pieces` are text and fields in turn. */
function translate(pieces: readonly string[], table: Table): string | undefined {
  const parts = pieces.map((piece, index) => (index % 2 ? table[piece] : quote(piece)));
  return parts.includes(undefined) ? undefined : parts.join("");
}
