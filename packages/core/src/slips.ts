import type { ScanProblem } from "./scan.js";

/** Habits from other languages and marks left by editors, as found where parsing gave up. */
const SLIPS: readonly (readonly [sign: RegExp, advice: string])[] = [
  [/[#/](?:if|unless|each|with)\b/y, 'text has no blocks, only choices such as a ? "x" : "y"'],
  [/(?<=\|)\|/y, "a fallback is written ??"],
  [/(?<=\?)\./y, "a dot alone is enough, and ?? gives a fallback"],
  [/(?<=\| ?[\w.]{1,40} ?):/y, "arguments go in parentheses"],
  [/[“”„‘’«»]/y, "use straight quotes"],
  [/\p{Cf}/uy, "that is an invisible character, so type the token anew"],
  [/&#?\w{1,8};|<\/?[a-z][^<>]{0,80}>/y, "an editor has put markup inside the token"],
  [/(?<=[\w)\]"'] ?)(?:[=!]=|[<>])/y, "compare with the filters eq, gt and lt"],
  [/(?<=[\w)\]"'] )[-+*/] /y, "there is no arithmetic"],
];

/** The problem with advice in place of a guess, if it is a well-known slip. */
export function explainSlip(source: string, problem: ScanProblem): ScanProblem {
  for (const [sign, advice] of SLIPS) {
    sign.lastIndex = problem.at;
    if (!sign.test(source)) continue;
    return { ...problem, reason: `${problem.reason}: ${advice}`, suggestion: undefined };
  }
  return problem;
}
