import type { Level } from "@infill/core";

interface Variable {
  readonly id: string;
  /** False if it holds `UNSET` until the template gets to give it a value. */
  readonly isSure: boolean;
}

/** The names in reach while code is written, each a JavaScript variable. */
export class Names {
  readonly variables = new Map<string, Variable>();

  constructor(
    readonly level: Level,
    readonly outer?: Names,
  ) {}

  /** How many there can be at most, which is what the core pays for a new level. */
  get size(): number {
    return this.variables.size + (this.outer?.size ?? 0);
  }

  /** An expression for a name's value. `fromData` is that for when it has none. */
  read(name: string, fromData: string): string {
    const own = this.variables.get(name);
    if (own?.isSure) return own.id;
    const further = this.outer?.read(name, fromData) ?? fromData;
    return own ? `(${own.id} !== UNSET ? ${own.id} : ${further})` : further;
  }

  /** Changes a name where it has a value, or else gives it one in the nearest item or template. */
  set(name: string, value: string): string {
    const levels = this.#upToTemplate();
    const idAt = (names: Names | undefined): string | undefined => names?.variables.get(name)?.id;
    const changes = levels
      .flatMap((names) => idAt(names) ?? [])
      .map((id) => `if (${id} !== UNSET) ${id} = ${value}; else `);
    const template = levels.at(-1) as Names;
    const callers = template.outer?.read(name, "UNSET") ?? "UNSET";
    const home = idAt(levels.find(({ level }) => level !== "block"));
    return `${changes.join("")}if (${callers} !== UNSET) ${idAt(template)} = ${value}; else ${home} = ${value};`;
  }

  #upToTemplate(): Names[] {
    return this.level === "template" || !this.outer
      ? [this]
      : [this, ...this.outer.#upToTemplate()];
  }
}
