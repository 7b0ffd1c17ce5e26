// What a template as a whole says about its names. Conversion is repeated until this stops growing.
import type { Facts } from "../write/expression.js";

export class Survey {
  /** Paths that are printed as they are, and so are no objects. */
  readonly printed = new Set<string>();
  /** Paths that are tested or compared. */
  readonly tested = new Set<string>();
  /** Paths that a loop goes through. */
  readonly looped = new Set<string>();
  /** Paths that a filter for lists is given. */
  readonly listed = new Set<string>();
  /** Names that are read where no assignment is sure to have come first. */
  readonly outliving = new Set<string>();
  /** Places of loops whose items are read as `[key, value]`. */
  readonly paired = new Set<number>();
  readonly #facts = new Map<string, Facts>();
  #revisions = 0;
  #isBlind = false;

  /** Grows with everything that is learnt. */
  get size(): number {
    return (
      this.printed.size +
      this.tested.size +
      this.looped.size +
      this.listed.size +
      this.outliving.size +
      this.paired.size +
      this.#revisions
    );
  }

  get assigned(): Iterable<string> {
    return this.#facts.keys();
  }

  isAssigned(name: string): boolean {
    return this.#facts.has(name);
  }

  /** What holds for every value that the name is given. */
  factsOf(name: string): Facts | undefined {
    return this.#isBlind ? undefined : this.#facts.get(name);
  }

  assign(name: string, { kind, isPresent = false }: Facts): void {
    const known = this.#facts.get(name);
    const joined = known
      ? { kind: known.kind === kind ? kind : undefined, isPresent: known.isPresent && isPresent }
      : { kind, isPresent };
    if (known && known.kind === joined.kind && known.isPresent === joined.isPresent) return;
    this.#facts.set(name, joined);
    this.#revisions++;
  }

  /** For a chain of assignments that is too long to follow. */
  forgetFacts(): void {
    this.#isBlind = true;
  }
}
