/** The options of a generator: plain data that the guard has copied. */
export type Options = Readonly<Record<string, unknown>>;

type Range = { readonly min?: unknown; readonly max?: unknown };

/** The members of a Chance instance that the plugin calls by name. */
export interface Library {
  age(options: Options): number;
  birthday(options?: Options): Date;
  cf(options: Options): string;
  dollar(options: unknown): string;
  falsy(options: unknown): unknown;
  integer(range: Range): number;
  is_prime(value: number): boolean;
  mrz(options: Options): string;
  natural(range: Range): number;
  rpg(dice: unknown, options: unknown): unknown;
  weighted(items: unknown, weights: number[]): unknown;
}
