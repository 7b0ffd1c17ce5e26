import type { Arguments, RenderOptions } from "@infill/core";

/** What is known of messages that were loaded at run time: nothing. */
export type AnySources = Record<string, string>;

/** Each key of some translations, with the union of those of its messages that are literals. */
export type Sources<Given, Namespace extends string = ""> =
  Pairs<Given[keyof Given], Namespace> extends infer All extends [string, string]
    ? { [Pair in All as Pair[0]]: Pair[1] }
    : never;

/** A union of `[key, literal message]`. Under a node of unknown shape, any key may exist. */
type Pairs<Node, Path extends string> = 0 extends 1 & Node
  ? [Join<Path, string>, never]
  : Node extends string
    ? [Path, string extends Node ? never : Node]
    : Node extends readonly unknown[]
      ? number extends Node["length"]
        ? [Join<Path, string>, never]
        : Children<Node, keyof Node & `${number}`, Path>
      : Node extends object
        ? string extends keyof Node
          ? [Join<Path, string>, never]
          : Children<Node, keyof Node, Path>
        : never;

type Children<Node, Key extends keyof Node, Path extends string> = Key extends string | number
  ? Pairs<Node[Key], Join<Path, `${Key}`>>
  : never;

type Join<Path extends string, Key extends string> = Path extends "" ? Key : `${Path}.${Key}`;

/** The parameters and options of a message. Any translation may be chosen, so all must be served. */
export type MessageArguments<Source, Infers, Data> =
  // Inferred anew to hide its constraint, or the first call would parse every message there is.
  [Infers, Source] extends [true, infer Literal extends string]
    ? ArgumentsOfAll<Literal, Data>
    : Untyped;

type Untyped = [parameters?: unknown, options?: RenderOptions];

/** The least data that the sources ask for. */
type DataOf<Source extends string> = Arguments<Source, never>[0];

type ArgumentsOfAll<Source extends string, Data> =
  unknown extends DataOf<Source>
    ? Untyped
    : [parameters: DataOf<Source> | (Data & Verdict<Source, Data>), options?: RenderOptions];

/** `unknown`, which changes nothing, if the data may do for every source. */
type Verdict<Source extends string, Data> = [Unserved<Source, Data>] extends [never]
  ? unknown
  : never;

type Unserved<Source extends string, Data> = Source extends unknown
  ? [Data] extends [Arguments<Source, Data>[0]]
    ? never
    : Source
  : never;
