import { type Context, InfillError } from "@infill/core";

/** One escape, as plain data. A flag that is set, or a longer list, only makes it stricter. */
export interface Layer {
  readonly kind:
    | "text"
    | "quoted"
    | "unquoted"
    | "comment"
    | "element"
    | "page"
    | "tag-name"
    | "attribute-name"
    | "url"
    | "parameter"
    | "srcset"
    | "list"
    | "delay"
    | "script-value"
    | "script-word"
    | "script-string"
    | "script-url"
    | "pattern"
    | "code-comment"
    | "style-value"
    | "style-string"
    | "style-url";
  /** The text before is unfinished, as `&` and `</` are, and the value must not go on with it. */
  readonly shieldsStart?: boolean;
  /** In a comment: what follows could make its end out of the value's last dashes. */
  readonly shieldsEnd?: boolean;

  /** In a name or a scheme: the author's text before the value, and after it. */
  readonly starts?: readonly string[];
  readonly rests?: readonly string[];
  /** In a scheme: the author's text between an earlier value and this one. */
  readonly links?: readonly string[];
  /** The elements that an attribute may belong to. */
  readonly tags?: readonly string[];
  /** `=` follows the name. */
  readonly namesValue?: boolean;
  /** It stands right after the tag's name. */
  readonly needsSpace?: boolean;

  /** Where it stands among the values that are all of an unquoted attribute. */
  readonly isFirst?: boolean;
  readonly isLast?: boolean;
  readonly awaitsAnother?: boolean;
  /** The element decodes character references, as a style in SVG does. */
  readonly decodes?: boolean;

  readonly refusesData?: boolean;
  /** The URL so far is `/`, which a second slash would turn into the start of a host. */
  readonly followsRoot?: boolean;
  readonly isRefresh?: boolean;
  /** It is one URL of a list, or one declaration of a style. */
  readonly isOne?: boolean;

  readonly isTemplate?: boolean;
  /** Nothing at all would turn `/…/` into a comment. */
  readonly needsText?: boolean;
  /** A parenthesis follows. */
  readonly isCalled?: boolean;
  readonly startsRule?: boolean;
}

/** Takes the text so far, and the token's value. */
export type Escape = (text: string, value: unknown, context: Context) => string;

/** What the template has already done to a value. */
export type Encoding = "json" | "jsonString" | "uri" | undefined;

/** Makes the escapes of some kinds of layers. */
export type Escapes<Kind extends Layer["kind"]> = Readonly<
  Record<Kind, (layer: Layer, encoding: Encoding) => Escape>
>;

const STEPS_PER_REPLACEMENT = 6;

/** Replaces what a global pattern finds, and pays for each find as it goes. */
export function replace(
  text: string,
  pattern: RegExp,
  change: (found: string) => string,
  context: Context,
): string {
  let result = "";
  let from = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    context.charge(STEPS_PER_REPLACEMENT + found[0].length / 8);
    result += text.slice(from, found.index) + change(found[0]);
    from = found.index + found[0].length;
  }
  return result + text.slice(from);
}

/** Encodes a first character that could go on with `<`, `</` or `&`. */
export function shield(text: string, layer: Layer, encode: (char: string) => string): string {
  return layer.shieldsStart ? text.replace(/^[\w#;=/!\s-]/, encode) : text;
}

export function refuse(reason: string): never {
  throw new InfillError("plugin", reason, { plugin: "html" });
}
