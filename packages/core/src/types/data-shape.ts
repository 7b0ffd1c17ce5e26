import type { RequiredPaths } from "./required-paths.js";

type Head<Path extends string> = Path extends `${infer Key}.${string}` ? Key : Path;
type Tail<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;

/** The least data that has these paths. */
export type Shape<Path extends string> = [Path] extends [never]
  ? unknown
  : [Head<Path>] extends [`${number}`]
    ? readonly Shape<Tail<Path, Head<Path>>>[] | Members<Path>
    : Members<Path>;

type Members<Path extends string> = { readonly [Key in Head<Path>]: Shape<Tail<Path, Key>> };

/** `unknown`, which changes nothing, if the data may do for one of the possible sources. */
export type Verdict<Data, Source extends string> = true extends (
  Source extends unknown
    ? [Absent<Data, RequiredPaths<Source>>] extends [never]
      ? true
      : false
    : never
)
  ? unknown
  : never;

type Absent<Data, Path extends string> = Path extends unknown
  ? true extends MayHave<Data, Path>
    ? never
    : Path
  : never;

type MayHave<Data, Path extends string> = unknown extends Data
  ? true
  : Data extends null | undefined
    ? false
    : Data extends PromiseLike<infer Ready>
      ? MayHave<Ready, Path>
      : Data extends ReadonlyMap<unknown, unknown>
        ? true
        : [Member<Data, Head<Path>>] extends [never]
          ? IsOpaque<Data>
          : Path extends `${string}.${infer Rest}`
            ? MayHave<Member<Data, Head<Path>>, Rest>
            : true;

type Member<Data, Key extends string> = Key extends keyof Data
  ? Data[Key]
  : Key extends `${infer Index extends number}`
    ? Index extends keyof Data
      ? Data[Index]
      : never
    : never;

/** The type `object` says nothing about keys, unlike `{}`, which a string would fit too. */
type IsOpaque<Data> = object extends Data
  ? string extends Data
    ? false
    : [keyof Data] extends [never]
      ? true
      : string extends keyof Data
        ? true
        : false
  : Data extends readonly never[]
    ? true
    : false;
