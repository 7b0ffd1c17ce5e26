import { definePlugin, InfillError, toNumber } from "@infill/core";

/** `{{ roll(2, 6) }}` throws two six-sided dice, and `{{ n | signed }}` gives "+3". */
export function dice() {
  return definePlugin({
    name: "dice",
    transformers: { roll },
    filters: {
      signed(value, _args, context) {
        const number = toNumber(value, context);
        return number < 0 ? `${number}` : `+${number}`;
      },
    },
  });
}

function roll(args, context) {
  const [count = 1, sides = 6] = args.map((arg) => toNumber(arg, context));
  if (![count, sides].every((number) => Number.isInteger(number) && number > 0)) {
    throw new InfillError("plugin", "Expected whole numbers above zero");
  }
  // The template chooses the count, so the work is paid for before it is done.
  context.charge(count);
  let total = 0;
  for (let i = 0; i < count; i++) total += 1 + Math.floor(context.random() * sides);
  return total;
}

/** A dialect in which `[2d6]` is a roll. */
export function diceSyntax() {
  return {
    name: "dice",
    transformers: { roll },
    parse: (source) =>
      Array.from(source.matchAll(/\[(\d{1,9})d(\d{1,9})\]/g), (match) => ({
        raw: match[0],
        start: match.index,
        end: match.index + match[0].length,
        expression: {
          type: "call",
          name: "roll",
          args: match.slice(1).map((digits) => ({ type: "literal", value: Number(digits) })),
        },
      })),
  };
}

// What `infill --plugin` loads.
export default [dice, diceSyntax];
