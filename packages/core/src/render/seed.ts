// Seeded output is a promise to users: changing any constant here changes their fixtures.
import type { Slot } from "./program.js";

/** A random stream: the 64 bits that name it, as two halves, and how far it has been read. */
export interface Stream {
  readonly high: number;
  readonly low: number;
  drawn: number;
}

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** Scrambles 32 bits so that neighbours end up unrelated. */
function mix(bits: number): number {
  let x = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

export function streamOf(text: string): Stream {
  let high = GOLDEN_RATIO;
  let low = text.length;
  for (let i = 0; i < text.length; i++) {
    high = mix(high ^ text.charCodeAt(i));
    low = mix((low + high) | 0);
  }
  return { high, low, drawn: 0 };
}

/** A block is known by its opener, so that an edit in its body leaves the rest of it alone. */
export function streamOfToken(slot: Slot): Stream {
  if (!slot.stream) {
    const { raw, tag } = slot.token;
    const text = tag ? slot.origin.source.slice(tag.start, tag.end) : raw;
    slot.stream = streamOf(slot.salt + text.replace(/\s/g, ""));
  }
  return slot.stream;
}

/** The stream of a token inside `parent`. `seen` tells equal tokens apart by counting them. */
export function branch(parent: Stream, token: Stream, seen: Tally): Stream {
  const high = mix((parent.high + token.high) | 0) ^ parent.low;
  const low = mix((mix(parent.low ^ token.low) + seen.add(high)) | 0);
  return { high: mix((high + low) | 0), low, drawn: 0 };
}

/** The next number of a stream, with 53 random bits. */
export function draw(stream: Stream): number {
  const { high, low } = stream;
  const offset = Math.imul(stream.drawn++, GOLDEN_RATIO);
  const first = mix(mix((low + offset) | 0) ^ high);
  const second = mix((mix((high + offset) | 0) + first + low) | 0);
  return ((first >>> 0) * 2 ** 21 + (second >>> 11)) / 2 ** 53;
}

const LONGEST_LIST = 32;

/** Counts how often each number has come. Most renders bring too few to pay for a `Map`. */
export class Tally {
  private readonly first: number[] = [];
  private rest: Map<number, number> | undefined = undefined;

  /** Adds one, and tells how many there were before. */
  add(key: number): number {
    const { first } = this;
    let count = 0;
    for (let i = 0; i < first.length; i++) if (first[i] === key) count++;
    if (first.length < LONGEST_LIST) {
      first.push(key);
      return count;
    }
    this.rest ??= new Map();
    const later = this.rest.get(key) ?? 0;
    this.rest.set(key, later + 1);
    return count + later;
  }
}
