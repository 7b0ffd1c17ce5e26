/** Shared by all copies of the core. Neither JSON nor a template can make a symbol. */
const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for("infill.markup");

/** Text that is ready for the output, and so is not escaped again. */
export class Markup {
  // Under a symbol, so that a template can read nothing but `length`.
  private readonly [CONTENT]: readonly [string, string, (readonly unknown[])?];
  readonly length: number;

  constructor(text: string, plain: string = text, parts?: readonly unknown[]) {
    this[CONTENT] = [text, plain, parts];
    this.length = plain.length;
  }

  /** Like `instanceof`, also for markup that another copy of the core made. */
  static is(value: unknown): value is Markup {
    return typeof value === "object" && value !== null && CONTENT in value;
  }

  /** As it goes into the output. */
  get text(): string {
    return this[CONTENT][0];
  }
  /** With its values unescaped: what conditions, operators and filters see. */
  get plain(): string {
    return this[CONTENT][1];
  }
  /** Its plain text and the host's elements, if it holds any. */
  get parts(): readonly unknown[] | undefined {
    return this[CONTENT][2];
  }

  toString(): string {
    return this.plain;
  }
}
