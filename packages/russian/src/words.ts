const WORD = /[\p{L}\d]+(?:[-'’][\p{L}\d]+)*/gu;

/** The words of a text. A hyphenated word is one. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Changes each word of `wordsOf`, and keeps all that is between them. */
export function mapWords(text: string, change: (word: string, index: number) => string): string {
  let index = 0;
  return text.replace(WORD, (word) => change(word, index++));
}
