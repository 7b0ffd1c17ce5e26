import type { Key, RenderOptions, Template } from "@infill/core";

/** All that generated code can reach. */
export interface Runtime {
  prototypeOf(value: object): object | null;
  hasOwn(value: object, key: string): boolean;
  readonly escape: ((text: string) => string) | undefined;
  readonly safeLength: number;
  /** Lets the core render, with the text of the tokens that are already read. */
  complete(data: unknown, options: RenderOptions | undefined, known: unknown[]): string;
}

/** The only way in which a template's text or keys enter the code. */
const literal = (text: Key): string => JSON.stringify(String(text));

/** The body of a function that takes a `runtime` and returns a render function. */
export function generate(template: Template): string {
  const { tokens, engine } = template;
  const names = tokens.map((_, i) => `t${i}`);
  const reads = tokens.map(({ expression }, i) =>
    expression.type === "path"
      ? `value = data; ${expression.keys.map(readKey).join("\n")}
         const t${i} = ${engine.settings.print ? AS_STRING : AS_TEXT};`
      : `const t${i} = undefined;`,
  );
  const conditions = names.map((name) => `${name} !== undefined`);
  // Joining too much text costs nothing, but escaping it would.
  if (engine.settings.escape) {
    conditions.push(`${names.map((name) => `${name}.length`).join(" + ")} <= safeLength`);
  }
  return `"use strict";
    const { prototypeOf, hasOwn, escape, safeLength, complete } = runtime;
    return (data, options) => {
      if (options !== undefined && options?.opaque) return complete(data, options, []);
      let value, parent;
      ${reads.join("\n")}
      if (${conditions.join(" && ")}) {
        try {
          const text = ${join(template)};
          if (text.length <= safeLength) return text;
        } catch {}
      }
      return complete(data, options, [${names}]);
    };`;
}

const AS_STRING = `typeof value === "string" ? value : undefined`;
const AS_TEXT = `typeof value === "number" || typeof value === "boolean" ? "" + value : ${AS_STRING}`;

/** Reads an own property. Unlike `hasOwn`, the `in` tests cost nothing once they are optimized. */
function readKey(key: Key): string {
  const name = literal(key);
  return `value = typeof value === "object" && value !== null && ${name} in value &&
    ((parent = prototypeOf(value)) === null || !(${name} in parent) || hasOwn(value, ${name}))
    ? value[${name}] : undefined;`;
}

/** If an escape throws here, the core tries it again and reports it with its place. */
function join({ source, tokens, engine }: Template): string {
  const pieces = tokens.map((token, i) => {
    const after = source.slice(token.end, tokens[i + 1]?.start);
    return `${engine.settings.escape ? `escape(t${i})` : `t${i}`} + ${literal(after)}`;
  });
  return [literal(source.slice(0, tokens[0]?.start)), ...pieces].join(" + ");
}
