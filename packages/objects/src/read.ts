import { type Engine, InfillError, isPlainObject, type Syntax, type Templates } from "@infill/core";
import { inside, keyOf, locate, overLimit, type Place, top } from "./place.js";
import { TextReader } from "./text.js";
import type { Block, Field, Node } from "./tree.js";

// The structure counts towards `limits.source` too, as so many characters. What is met a second
// time counts for more, since YAML aliases make a huge template of a few bytes.
const VALUE_SIZE = 16;
const REPEATED_VALUE_SIZE = 128;
const OPERATION_SIZE = 96;

/** Each `:else if` takes some of the stack. */
const MAX_BRANCHES = 200;

/** The options that decide how a template is read. */
export interface ReadOptions {
  /** Names the template in errors, before the path. */
  readonly name?: string | undefined;
  /** Reads the strings with another syntax than the engine's. */
  readonly syntax?: Syntax | undefined;
  /** With `false` keys are left alone, `#each` and `#if` included. */
  readonly keys?: boolean | undefined;
  /** Where includes are looked for, before the plugin's own templates. */
  readonly templates?: Templates | undefined;
}

/** Reads a template into a tree. Problems in its strings stay in the tree, and are not thrown. */
export function readTemplate(template: unknown, engine: Engine, options: ReadOptions): Node {
  const { limits } = engine.settings;
  const ancestors = new Set<unknown>();
  const seen = new Set<unknown>();
  let size = 0;
  const grow = (characters: number): void => {
    size += characters;
    if (size > limits.source) throw overLimit("The template is too big", "source", limits.source);
  };
  const syntax = options.syntax ?? engine.settings.syntax;
  const texts = new TextReader(syntax, engine, options.templates, () => grow(OPERATION_SIZE));

  function readValue(value: unknown, place: Place): Node {
    try {
      if (Array.isArray(value) || isPlainObject(value)) return readContainer(value, place);
      if (value instanceof Promise) {
        throw new InfillError("async", "A template cannot hold a promise: put it in the data");
      }
      if (typeof value !== "string") return { type: "constant", value, place };
      grow(value.length);
      const text = texts.read(value, place);
      return typeof text === "string" ? { type: "constant", value, place } : text;
    } catch (error) {
      throw locate(error, place);
    }
  }

  function readContainer(container: unknown[] | Record<string, unknown>, place: Place): Node {
    if (ancestors.has(container)) {
      throw new InfillError("limit", "The template is circular: this value contains itself");
    }
    if (ancestors.add(container).size > limits.depth) {
      throw overLimit("The template is too deep", "depth", limits.depth);
    }
    const valueSize = seen.has(container) ? REPEATED_VALUE_SIZE : VALUE_SIZE;
    seen.add(container);
    let node: Node;
    if (Array.isArray(container)) {
      grow(container.length * valueSize);
      const items = Array.from(container, (item, i) => readValue(item, inside(place, i)));
      node = { type: "list", items, place };
    } else {
      const keys = Object.keys(container);
      grow(keys.length * valueSize);
      const members = chain(keys.map((key) => readMember(key, container[key], place)));
      node = { type: "dictionary", members, place };
    }
    ancestors.delete(container);
    return node;
  }

  /** Hangs each `:else` on the block before it. */
  function chain(members: readonly (Field | Block)[]): (Field | Block)[] {
    let length = 0;
    return members.filter((member, index) => {
      length = member.type !== "field" && member.follows ? length + 1 : 0;
      if (member.type === "field" || !member.follows) return true;
      if (length > MAX_BRANCHES)
        throw new InfillError("limit", `More than ${MAX_BRANCHES} branches`);
      const before = members[index - 1];
      const mayFollow =
        before?.type === "if" || (before?.type === "each" && member.follows === "else");
      if (!mayFollow || before.follows === "else") {
        member.key = texts.refuse(
          member.key,
          `:${member.follows} must come right after an #if key`,
        );
        return true;
      }
      before.otherwise = member;
      return false;
    });
  }

  function readMember(key: string, value: unknown, parent: Place): Field | Block {
    grow(key.length);
    const place = inside(parent, key);
    const body = readValue(value, place);
    if (options.keys === false) return { type: "field", key, body };
    const keyPlace = keyOf(place);
    const directive = texts.readDirective(key, keyPlace);
    if (directive) return { body, ...directive };
    return { type: "field", key: texts.read(key, keyPlace), body };
  }

  return readValue(template, top(options.name));
}
