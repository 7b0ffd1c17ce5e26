import { parseJson } from "../input/formats/json-tree.js";
import type { Node } from "../input/formats/tree.js";
import { inData, type Source } from "../system/problem.js";

interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where each key of a locale file is written. Nested keys are joined by dots. */
export class KeyPlaces {
  readonly #positions = new Map<string, Position>();
  readonly #lineStarts: number[];
  #line = 1;
  /** Keys that are written again, which JSON lets pass and so loses a message. */
  readonly repeated: string[] = [];

  private constructor({ text }: Source) {
    this.#lineStarts = [
      0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (it) => it.index + it[0].length),
    ];
  }

  /** With `isWrapped`, the one key at the top is no part of the others. */
  static async of(source: Source, isWrapped: boolean): Promise<KeyPlaces> {
    const { name, text } = source;
    const fault = (reason: string, offset: number): Error => inData(source, offset, reason);
    const [root] = /\.ya?ml$/i.test(name)
      ? (await import("../fill/structure/yaml.js")).dialect.parse(text, "", { name, fault })
      : [parseJson(text, { isJson5: true, fault })];
    const places = new KeyPlaces(source);
    const top = isWrapped && root?.kind === "map" ? root.members[0]?.value : root;
    if (top) places.#add(top, "");
    return places;
  }

  has(key: string): boolean {
    return this.#positions.has(key);
  }

  /** The place of a key. One that is absent has that of the group where it belongs, or the top. */
  locate(key: string): Position {
    const steps = key.split(".");
    while (steps.length && !this.has(steps.join("."))) steps.pop();
    return this.#positions.get(steps.join(".")) ?? { line: 1, column: 1 };
  }

  /** Keys come in the file's order, so each search goes on from the last. */
  #positionOf(offset: number): Position {
    while ((this.#lineStarts[this.#line] ?? Infinity) <= offset) this.#line++;
    return { line: this.#line, column: offset - (this.#lineStarts[this.#line - 1] ?? 0) + 1 };
  }

  #add(node: Node, prefix: string): void {
    if (node.kind === "scalar") return;
    const siblings = new Set<string>();
    for (const [index, { key, value }] of node.members.entries()) {
      const path = prefix + (key?.text ?? index);
      if (siblings.has(path)) this.repeated.push(path);
      siblings.add(path);
      this.#positions.set(path, this.#positionOf((key ?? value).start));
      this.#add(value, `${path}.`);
    }
  }
}
