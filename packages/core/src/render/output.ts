// What the render loop writes to.
import { Markup } from "../model/markup.js";
import { COST, descend, fit } from "./limits.js";
import { escaped, show } from "./print.js";
import type { Slot } from "./program.js";
import type { RenderScope } from "./scope.js";

export interface Output {
  /** Takes the author's text. */
  text(text: string, scope: RenderScope): void;
  /** Takes a token's value: `undefined` if the token is kept as written. */
  value(value: unknown, slot: Slot, scope: RenderScope): void;
}

export class TextOutput implements Output {
  constructor(
    readonly escapes: boolean,
    public result = "",
  ) {}

  text(text: string, scope: RenderScope): void {
    fit(scope, this.result.length + text.length);
    this.result += text;
  }

  value(value: unknown, slot: Slot, scope: RenderScope): void {
    const text = typeof value === "string" ? value : show(value, slot, scope);
    this.text(this.escapes ? escaped(text, value, slot, scope) : text, scope);
  }
}

/** Text and unprinted values. With the `opaque` option, text and the host's elements. */
export class PartsOutput implements Output {
  readonly result: unknown[] = [];

  /** `counts` is false for nested parts, which count as output when they are printed. */
  constructor(readonly counts: boolean) {}

  text(text: string, scope: RenderScope): void {
    if (text) this.add(text, scope);
  }

  value(value: unknown, slot: Slot, scope: RenderScope): void {
    const { run } = scope;
    if (Markup.is(value)) {
      for (const part of value.parts ?? [value.plain]) this.value(part, slot, scope);
    } else if (!run.options?.opaque) {
      this.add(value === undefined ? slot.token.raw : value, scope);
    } else if (run.isOpaque(value)) {
      scope.charge(COST.element);
      this.add(value, scope);
    } else if (Array.isArray(value) && holdsElements(value, scope)) {
      for (const item of value) this.value(item ?? "", slot, scope);
    } else {
      this.add(show(value, slot, scope), scope);
    }
  }

  add(part: unknown, scope: RenderScope): void {
    if (typeof part === "string" && this.counts) scope.emit(part.length);
    else if (typeof part === "string") scope.charge(1);
    this.result.push(part);
  }
}

/** A body that is kept for later. It is always escaped, since it may be printed anywhere. */
export class CaptureOutput implements Output {
  readonly escapedText = new TextOutput(false);
  readonly plainText = new TextOutput(false);
  /** Only once there is an element. */
  parts: PartsOutput | undefined = undefined;

  text(text: string, scope: RenderScope, asEscaped = text): void {
    this.escapedText.text(asEscaped, scope);
    this.plainText.text(text, scope);
    this.parts?.text(text, scope);
  }

  value(value: unknown, slot: Slot, scope: RenderScope): void {
    if (scope.run.options?.opaque && holdsElements([value], scope)) {
      if (!this.parts) {
        this.parts = new PartsOutput(false);
        this.parts.text(this.plainText.result, scope);
      }
      this.parts.value(value, slot, scope);
    } else {
      const text = show(value, slot, scope);
      this.text(text, scope, escaped(text, value, slot, scope));
    }
  }

  toMarkup(scope: RenderScope): Markup {
    scope.reserve(this.escapedText.result.length);
    return new Markup(this.escapedText.result, this.plainText.result, this.parts?.result);
  }
}

/** Indents each line of the author's text. Lines inside a value stay as they are. */
export class IndentedOutput implements Output {
  atLineStart = true;

  constructor(
    readonly target: Output,
    readonly indent: string,
  ) {}

  text(text: string, scope: RenderScope): void {
    for (let from = 0; from < text.length; ) {
      const end = text.indexOf("\n", from) + 1 || text.length;
      scope.charge(1 + (end - from) * COST.character);
      this.startLine(scope);
      this.target.text(text.slice(from, end), scope);
      this.atLineStart = text[end - 1] === "\n";
      from = end;
    }
  }

  value(value: unknown, slot: Slot, scope: RenderScope): void {
    this.startLine(scope);
    this.target.value(value, slot, scope);
  }

  startLine(scope: RenderScope): void {
    if (this.atLineStart) this.target.text(this.indent, scope);
    this.atLineStart = false;
  }
}

function holdsElements(list: readonly unknown[], scope: RenderScope, depth = 1): boolean {
  descend(scope, depth);
  scope.charge(1 + list.length);
  // Every branch is walked, so that a circular one is found here and not while it is spread.
  const holders = list.filter((item) => {
    if (Array.isArray(item)) return holdsElements(item, scope, depth + 1);
    return Markup.is(item) ? item.parts : scope.run.isOpaque(item);
  });
  return holders.length > 0;
}
