import { createEngine, definePlugin, InfillError } from "@infill/core";

export const kit = () =>
  definePlugin({
    name: "kit",
    transformers: {
      "shop.echo": ([value]) => value,
      later: ([value, ms = 0]) => new Promise((resolve) => setTimeout(resolve, ms, value)),
      die: (_args, context) => Math.floor(context.random() * 1e9),
      now: (_args, context) => context.now,
      fail: () => {
        throw new RangeError("out of stock");
      },
    },
    filters: {
      upper: (value, _args, context) => context.print(value).toUpperCase(),
      wrap: (value, [mark]) => `${mark}${value}${mark}`,
      hide: () => "",
    },
  });

export const engine = createEngine({ plugins: [kit()] });

/** The InfillError that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InfillError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown");
}
