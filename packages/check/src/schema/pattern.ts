// A text for a plain pattern, such as that of a postcode. The pattern itself is never run.
const PIECE =
  /(\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?:|\?<\w+>)?|[^\\[])(?:\{(\d+)(?:,\d*)?\}\??|([?*+])\??)?/gy;
const CLASSES: Readonly<Record<string, string>> = {
  d: "1",
  w: "a",
  s: " ",
  D: "a",
  W: "-",
  S: "a",
};
const MAX_LENGTH = 1000;

/** It takes the first of each choice, and each part as seldom as it may. */
export function textFor(pattern: string): string | undefined {
  if (pattern.length > MAX_LENGTH || /\(\?[=!<]|\\[pPuxk1-9]/.test(pattern)) return undefined;
  const groups = [{ text: "", isChosen: false }];
  for (const [, piece = "", count, sign] of pattern.matchAll(PIECE)) {
    if (piece.startsWith("(")) {
      groups.push({ text: "", isChosen: false });
      continue;
    }
    const text = piece === ")" ? (groups.pop()?.text ?? "") : characterFor(piece);
    const group = groups.at(-1);
    const times = count ? Number(count) : Number(sign !== "?" && sign !== "*");
    if (!group || group.text.length + text.length * times > MAX_LENGTH) return undefined;
    group.isChosen ||= piece === "|";
    if (!group.isChosen && text) group.text += text.repeat(times);
  }
  return groups[0]?.text;
}

function characterFor(piece: string): string {
  if (piece.startsWith("[^")) return ["a", "1", "-"].find((own) => !piece.includes(own)) ?? "x";
  if (piece.startsWith("["))
    return piece[1] === "\\" ? characterFor(piece.slice(1, 3)) : piece.charAt(1);
  if (piece.startsWith("\\"))
    return /[bB]/.test(piece) ? "" : (CLASSES[piece.charAt(1)] ?? piece.charAt(1));
  return piece === "^" || piece === "$" ? "" : piece === "." ? "a" : piece;
}
