const SHORTEST = 3;

/** A word without the lower-case vowels at its end, as a stem for a coined name: audio gives aud. */
export function trimVowels(word: string): string {
  const letters = word.normalize();
  let end = letters.length;
  while (end > SHORTEST && /^[aeiouyæøœ]/.test(letters.charAt(end - 1).normalize("NFD"))) end--;
  return letters.slice(0, end);
}
