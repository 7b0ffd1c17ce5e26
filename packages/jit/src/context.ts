import type { Context, Engine, Key, RenderOptions, Scope, Token } from "@infill/core";

/** Thrown at what generated code cannot do, so that the core takes the template for good. */
export const UNSUPPORTED = Symbol("unsupported");

export function unsupported(): never {
  throw UNSUPPORTED;
}

/**
 * What generated code hands to plugins. Its names are JavaScript variables that no plugin can
 * reach, so one that asks for names, or fills a template that might read them, needs the core.
 */
export class JitContext implements Context {
  /** The code keeps these two current. */
  token!: Token;
  depth = 0;
  /** Whether a plugin asked for something that is not here. It may have caught the refusal. */
  isLacking = false;
  readonly #scope: Context;

  constructor(
    readonly engine: Engine,
    readonly data: unknown,
    readonly options: RenderOptions | undefined,
  ) {
    this.#scope = engine.run(data, options, (scope) => scope as Scope as Context);
  }

  get locale(): string {
    return this.#scope.locale;
  }
  get timeZone(): string {
    return this.#scope.timeZone;
  }
  get decimal(): Scope["decimal"] {
    return this.#scope.decimal;
  }
  get now(): Date {
    return this.#scope.now;
  }
  get signal(): Scope["signal"] {
    return this.#scope.signal;
  }
  get state(): Scope["state"] {
    return this.#scope.state;
  }
  get limits(): Scope["limits"] {
    return this.#scope.limits;
  }
  random(): number {
    return Math.random();
  }
  read(container: unknown, key: Key): unknown {
    return this.#scope.read(container, key);
  }
  print(value: unknown): string {
    return this.#scope.print(value);
  }
  charge(steps: number): void {
    this.#scope.charge(steps);
  }
  reserve(characters: number): void {
    this.#scope.reserve(characters);
  }

  call(): never {
    return this.refuse();
  }
  render(): never {
    return this.refuse();
  }
  evaluate(): never {
    return this.refuse();
  }
  parts(): never {
    return this.refuse();
  }
  with(): never {
    return this.refuse();
  }
  recall(): never {
    return this.refuse();
  }
  remember(): never {
    return this.refuse();
  }

  refuse(): never {
    this.isLacking = true;
    return unsupported();
  }
}
