// For conditions and fallbacks in which 0 counts as a value.
import { described } from "@infill/core";

export const filters = /* @__PURE__ */ described({
  filters: {
    isSet: {
      summary: "Yes for any value but false, also for 0 and for empty text.",
      example: "{{#if (0) | isSet}}There is a value{{/if}}",
      input: ["any"],
      args: [],
      gives: "boolean",
      run: (value) => value !== false,
    },
    filled: {
      summary: "Makes false, empty text and an empty list missing, so that ?? applies. It keeps 0.",
      example: '{{ "" | filled ?? "none" }}',
      input: ["any"],
      args: [],
      gives: { either: ["input", "missing"] },
      run: (value) =>
        value === false || value === "" || (Array.isArray(value) && !value.length)
          ? undefined
          : value,
    },
  },
});
