import { NEEDS_LOGIC } from "./unknown-name.js";

type Hint = readonly [sign: RegExp, advice: string];

/** Habits from other languages and marks left by editors, as found where parsing gave up. */
const HINTS: readonly Hint[] = [
  [/(?<=\?)\./y, "a dot alone is enough, and ?? gives a fallback"],
  [/(?<=\| ?[\w.]{1,40} ?):/y, "arguments go in parentheses"],
  [/[“”„‘’«»]/y, "use straight quotes"],
  [/\p{Cf}/uy, "that is an invisible character, so type the token anew"],
  [/&#?\w{1,8};|<\/?[a-z][^<>]{0,80}>/y, "an editor has put markup inside the token"],
];

const WITHOUT_LOGIC: readonly Hint[] = [
  ...HINTS,
  [/(?<=\|)\|/y, "a fallback is written ??"],
  [/[#/:][a-z]|[!>](?<![\w)\]"'] ?.)/y, `there are no blocks until you ${NEEDS_LOGIC}`],
  [/(?<=[\w)\]"'] ?)(?:[=!]=|[<>])/y, `compare with the filters eq, gt and lt, or ${NEEDS_LOGIC}`],
  [/(?<=[\w)\]"'] ?)[*/%+-]/y, `there is no arithmetic until you ${NEEDS_LOGIC}`],
  [/(?<=[\w)\]"'] )(?:and|or|in) |(?<=\bnot )/y, `there are no operators until you ${NEEDS_LOGIC}`],
];

/** The advice for a well-known slip at the place where parsing gave up. */
export function hintAt(source: string, at: number, hasOperators: boolean): string | undefined {
  return (hasOperators ? HINTS : WITHOUT_LOGIC).find(([sign]) => {
    sign.lastIndex = at;
    return sign.test(source);
  })?.[1];
}
