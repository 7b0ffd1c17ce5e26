/** How a word is looked up: in lower case, with е for ё. */
export function keyOf(word: string): string {
  return word.toLowerCase().replaceAll("ё", "е");
}

/** Whether a word has letters, and all of them are capitals. */
export function isCapitals(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

/** Changes a word in lower case, and gives the result the capitals that the word had. */
export function keepingCapitals(word: string, change: (lower: string) => string): string {
  const lower = word.toLowerCase();
  const changed = change(lower);
  if (changed === lower) return word;
  if (isCapitals(word)) return changed.toUpperCase();
  return Array.from(changed, (letter, i) =>
    isCapitals(word.charAt(i)) ? letter.toUpperCase() : letter,
  ).join("");
}

/** Tells whether a key is among some words, written with spaces between them. */
export function wordList(list: string): (key: string) => boolean {
  const find = wordTable(list);
  return (key) => find(key) !== undefined;
}

/**
 * Finds a word's forms among entries such as `судно:суда:судов`. An entry that starts with `-` also
 * stands for longer words with that ending. The table is built on first use, to keep imports fast.
 */
export function wordTable(list: string): (key: string) => readonly string[] | undefined {
  let table: Map<string, string[]> | undefined;
  return (key) => {
    table ??= new Map(
      list.split(/\s+/).map((entry) => {
        const [word = "", ...forms] = entry.split(":");
        return [keyOf(word), forms];
      }),
    );
    const whole = table.get(key);
    if (whole) return whole;
    for (let start = 0; start < key.length - 1; start++) {
      const forms = table.get(`-${key.slice(start)}`);
      if (forms) return forms.map((form) => key.slice(0, start) + form);
    }
    return undefined;
  };
}
