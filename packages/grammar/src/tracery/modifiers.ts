import { type Context, type Filter, InfillError } from "@infill/core";

const SIBILANTS = ["s", "x", "ch", "sh"];

/** Tracery's English modifiers. They go by spelling alone, as grammars written for it expect. */
export function modifiers(): Record<string, Filter> {
  return {
    capitalize: onText((text) => upper(text.charAt(0)) + text.slice(1)),
    capitalizeAll: onText((text) => text.replace(/(?<![\p{L}\p{N}\p{M}]['’]?)\p{L}/gu, upper)),
    a: onText((text) => `${/^(?!u.i)[aeiou]/i.test(text) ? "an" : "a"} ${text}`),
    s: onText(plural),
    firstS: onText((text) => text.replace(/^[^ ]+/, plural)),
    ed: onText(past),
    replace,
  };
}

function onText(change: (text: string) => string): Filter {
  return (value, _args, context) => change(read(value, context));
}

function read(value: unknown, context: Context): string {
  const text = context.print(value);
  context.charge(5 + 2 * text.length);
  return text;
}

function upper(letter: string): string {
  return letter.toUpperCase();
}

function endsInConsonantY(word: string): boolean {
  return word.endsWith("y") && !"aeiou".includes(word.charAt(word.length - 2));
}

function plural(word: string): string {
  if (endsInConsonantY(word)) return `${word.slice(0, -1)}ies`;
  return word + (SIBILANTS.some((ending) => word.endsWith(ending)) ? "es" : "s");
}

function past(word: string): string {
  if (endsInConsonantY(word)) return `${word.slice(0, -1)}ied`;
  return word + (word.endsWith("e") ? "d" : "ed");
}

const replace: Filter = (value, [search, by], context) => {
  if (!search || by === undefined) throw new InfillError("plugin", "Expected replace(text,by)");
  const text = read(value, context);
  const pieces = text.split(context.print(search));
  const replacement = context.print(by);
  context.reserve(text.length + (pieces.length - 1) * replacement.length);
  return pieces.join(replacement);
};
