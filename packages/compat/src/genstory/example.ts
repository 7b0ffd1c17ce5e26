import { Rules } from "./story.js";

/** A small grammar to try things with. */
export const exampleRules: Rules = /* @__PURE__ */ new Rules({
  expansions: {
    sailor: ["Ines", "Kofi", "Maren", "Tomasz", "Yuki"],
    vessel: ["ketch", "old ferry", "herring boat", "icebreaker"],
    cargo: ["oranges", "lamp oil", "letters", "roof tiles"],
    weather: ["fog", "hail", "a flat calm"],
    ending: [
      "and came home with [haul/cargo]",
      "but [weather] kept the [boat] at sea for a week",
      "and sold the [boat] to [buyer/sailor] on arrival",
    ],
  },
  start: "[captain/sailor] loaded [boat/vessel:a] with [cargo]. [captain] left at dawn [ending].",
});
