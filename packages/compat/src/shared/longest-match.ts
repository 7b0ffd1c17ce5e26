/** A state of an Aho-Corasick automaton over words that are read backwards. */
interface State {
  readonly next: Map<number, State>;
  /** Where to go on when no edge fits. The root has none. */
  fallback?: State;
  /** The longest word that starts where the reading stands. */
  word?: string | undefined;
}

/**
 * Finds words in a text from left to right, without overlap. Of those that start at one place
 * the longest wins. Time is linear in the text and the words, however they resemble each other.
 */
export function findLongest(text: string, words: Iterable<string>): [number, string][] {
  const candidates: [number, string][] = [];
  let state = build(words);
  for (let at = text.length - 1; at >= 0; at--) {
    state = advance(state, text.charCodeAt(at));
    if (state.word) candidates.push([at, state.word]);
  }
  let end = 0;
  return candidates.reverse().filter(([start, word]) => {
    if (start < end) return false;
    end = start + word.length;
    return true;
  });
}

function advance(from: State, code: number): State {
  let state = from;
  while (state.fallback && !state.next.has(code)) state = state.fallback;
  return state.next.get(code) ?? state;
}

function build(words: Iterable<string>): State {
  const root: State = { next: new Map() };
  for (const word of words) {
    let state = root;
    for (let at = word.length - 1; at >= 0; at--) {
      const child = state.next.get(word.charCodeAt(at)) ?? { next: new Map() };
      state.next.set(word.charCodeAt(at), child);
      state = child;
    }
    state.word = word;
  }
  // Breadth first, since a fallback is always nearer to the root.
  const queue = [root];
  for (const state of queue) {
    for (const [code, child] of state.next) {
      child.fallback = state.fallback ? advance(state.fallback, code) : root;
      child.word ??= child.fallback.word;
      queue.push(child);
    }
  }
  return root;
}
