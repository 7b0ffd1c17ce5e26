// A syntax tells nothing of its delimiters, so they are found by asking it to read samples.
import type { Delimiters, Engine, Span, Syntax } from "@infill/core";
import * as presets from "@infill/delimiters";

const KNOWN: readonly Delimiters[] = [
  presets.doubleCurlyBraces,
  ...Object.values(presets).filter((preset) => Array.isArray(preset)),
] as Delimiters[];

const MIRRORS = "()[]{}<>«»";
const MAX_OPENER = 6;
const MAX_LEARNT = 50;

export class Dialect {
  #pairs: Delimiters[] | undefined;
  readonly #tried = new Set<string>();

  constructor(
    readonly engine: Engine,
    readonly syntax: Syntax,
    readonly given: readonly Delimiters[] = [],
  ) {}

  /** The pairs that the syntax reads, as far as they are known. */
  get pairs(): readonly Delimiters[] {
    this.#pairs ??= [...this.given, ...KNOWN].filter((pair) => this.#isNew(pair));
    return this.#pairs;
  }

  /** The pair whose opener stands at an offset. Of two, the longer. */
  pairAt(source: string, offset: number): Delimiters | undefined {
    let found: Delimiters | undefined;
    for (const pair of this.pairs) {
      if (source.startsWith(pair[0], offset) && pair[0].length > (found?.[0].length ?? 0)) {
        found = pair;
      }
    }
    return found;
  }

  /** Learns the pair of a token that starts at an offset, if its closer mirrors its opener. */
  learnAt(source: string, offset: number): void {
    if (this.pairAt(source, offset) || this.#tried.size > KNOWN.length + MAX_LEARNT) return;
    const signs = [
      ...(/^[^\s\p{L}\p{N}]*/u.exec(source.slice(offset, offset + MAX_OPENER))?.[0] ?? ""),
    ];
    for (; signs.length; signs.pop()) {
      const mirrored = signs.map((sign) => MIRRORS[MIRRORS.indexOf(sign) ^ 1] ?? sign).reverse();
      const pair: Delimiters = [signs.join(""), mirrored.join("")];
      if (this.#isNew(pair)) this.#pairs?.push(pair);
    }
  }

  /** A tag without its delimiters, if they are known. */
  insideOf(source: string, { start, end }: Span): Span | undefined {
    this.learnAt(source, start);
    const pair = this.pairAt(source, start);
    if (!pair) return undefined;
    const from = start + pair[0].length;
    const isClosed = end - pair[1].length >= from && source.endsWith(pair[1], end);
    return { start: from, end: isClosed ? end - pair[1].length : end };
  }

  /** Whether a source is exactly one token. */
  isToken(source: string): boolean {
    const { tree, problems } = this.engine.parse(source, { syntax: this.syntax });
    return !problems.length && tree.tokens[0]?.raw === source;
  }

  #isNew([open, close]: Delimiters): boolean {
    const sample = `${open}a${close}`;
    if (this.#tried.has(sample)) return false;
    this.#tried.add(sample);
    const [token] = this.engine.parse(sample, { syntax: this.syntax }).tree.tokens;
    const path = token?.raw === sample ? token.expression : undefined;
    return path?.type === "path" && path.keys.join(".") === "a";
  }
}
