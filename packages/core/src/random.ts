// Seeded output is a promise to users: changing any constant here changes their fixtures.

/** 64 bits that name a random stream, as two 32-bit halves. */
export interface StreamKey {
  readonly high: number;
  readonly low: number;
}

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** Scrambles 32 bits so that neighbours end up unrelated. */
function mix(bits: number): number {
  let x = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

export function keyOf(text: string): StreamKey {
  let high = GOLDEN_RATIO;
  let low = text.length;
  for (let i = 0; i < text.length; i++) {
    high = mix(high ^ text.charCodeAt(i));
    low = mix(low + high);
  }
  return { high, low };
}

/** The stream of a token inside `parent`. `seen` tells equal tokens apart by counting them. */
export function branch(parent: StreamKey, token: StreamKey, seen: Map<number, number>): StreamKey {
  const high = mix(parent.high + token.high) ^ parent.low;
  const count = seen.get(high) ?? 0;
  seen.set(high, count + 1);
  const low = mix(mix(parent.low ^ token.low) + count);
  return { high: mix(high + low), low };
}

/** The number at `index` in a stream, with 53 random bits. */
export function draw({ high, low }: StreamKey, index: number): number {
  const first = mix(mix(low + Math.imul(index, GOLDEN_RATIO)) ^ high);
  const second = mix(mix(high + Math.imul(index, GOLDEN_RATIO)) + first + low);
  return ((first >>> 0) * 2 ** 21 + (second >>> 11)) / 2 ** 53;
}
