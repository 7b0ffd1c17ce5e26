// Converts one use of a Liquid filter, and notes what cannot be carried over.
import {
  choice,
  compare,
  literal,
  NULL,
  object,
  orElse,
  pipe,
  toName,
} from "../write/expression.js";
import type { State } from "./state.js";

import { solid, type Term } from "./term.js";
import { TRANSLATIONS } from "./translations.js";

/** `options` are the arguments that have names. */
export function applyFilter(
  name: string,
  input: Term,
  args: readonly Term[],
  options: readonly (readonly [string, Term])[],
  state: State,
): Term {
  const translation = Object.hasOwn(TRANSLATIONS, name) ? TRANSLATIONS[name] : undefined;
  if (!translation) return foreignFilter(name, input, args, options, state);
  const {
    takes,
    args: [least, most],
    caveat,
  } = translation;
  if (caveat) state.note(caveat);
  if (name === "default" && options.length === 1 && options[0]?.[0] === "allow_false") {
    const [[, allowsFalse]] = options as [[string, Term]];
    const usual = translation.write(input, args, state);
    const keeps = compare(input, "==", literal(false));
    if (allowsFalse.constant === true) return choice(keeps, input, usual);
    if (allowsFalse.constant === false) return usual;
  }
  if (args.length < least || args.length > most || options.length) {
    state.note(`These arguments of "${name}" cannot be carried over`);
  }
  if (takes === "list") state.survey.listed.add(input.code);
  if (takes === "list" && name !== "join" && args[0]?.constant === null) {
    state.note(`"${name}" now needs the name of a key`);
  }
  const operands =
    takes === "number" ? [input, ...args].filter((it) => it.constant === undefined) : [input];
  const odd = takes && operands.find(({ kind }) => kind && kind !== takes);
  if (odd)
    state.note(
      `Liquid's "${name}" made do with a ${odd.kind}. Infill needs a ${takes}${takes === "number" ? ", or text that reads as one" : ""}`,
    );
  return translation.write(input, args.slice(0, most), state);
}

function foreignFilter(
  name: string,
  input: Term,
  args: readonly Term[],
  options: readonly (readonly [string, Term])[],
  state: State,
): Term {
  const code = toName(name);
  state.noteOnce(
    `The filter "${name}" is not converted: give the engine a filter "${code}" that does the same. It is not called for a missing value or null`,
  );
  // A missing argument would skip the filter.
  const given = args.map((arg) => orElse(solid(arg), NULL));
  const last = object(options.map(([key, value]) => [key, orElse(solid(value), NULL)]));
  return pipe(solid(input), code, options.length ? [...given, last] : given);
}
