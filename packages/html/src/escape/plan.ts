// Chooses the escapes for a place: one layer for each language that a value passes through.

import { kindOfAttribute } from "../read/names.js";
import { isInWord } from "../read/script.js";
import {
  ANOTHER_VALUE,
  copyOf,
  END,
  type Script,
  type Sequel,
  type State,
  type Style,
  type Url,
} from "../read/state.js";
import { enterValue, isNamed } from "../read/value.js";
import type { Layer } from "./layer.js";

/** Layers from the innermost out, or why no value can stand there. */
export type Plan = readonly Layer[] | { readonly refusal: string };

const AFTER_BACKSLASH = { refusal: "A value cannot follow a backslash: write two, or none" };

/** One plan that is right in all the states, or `undefined` if there is none. */
export function planFor(states: readonly State[], sequel: Sequel): Plan | undefined {
  const plans = states.map((state) => planPage(copyOf(state), sequel));
  const refused = plans.find((plan) => "refusal" in plan);
  if (refused) return refused;
  const [first = [], ...others] = plans as (readonly Layer[])[];
  const fits = (plan: readonly Layer[]): boolean =>
    plan.length === first.length && plan.every(({ kind }, index) => kind === first[index]?.kind);
  if (!others.every(fits)) return undefined;
  return first.map((layer, index) =>
    others.reduce((strictest, plan) => merge(strictest, plan[index] as Layer), layer),
  );
}

/** Each flag and each entry of a list makes a layer stricter, so the union does for both. */
function merge(one: Layer, other: Layer): Layer {
  const merged: Record<string, unknown> = { ...one };
  for (const [key, value] of Object.entries(other)) {
    const own = merged[key];
    merged[key] = Array.isArray(own) && value ? [...new Set([...own, ...value])] : own || value;
  }
  return merged as unknown as Layer;
}

function around(plan: Plan, ...layers: Layer[]): Plan {
  return "refusal" in plan ? plan : [...plan, ...layers];
}

function planPage(state: State, sequel: Sequel): Plan {
  const plan = planMarkup(state, sequel);
  if (state.commentEnd === undefined) return plan;
  const ends = [">", "-", "!", ANOTHER_VALUE, ...(state.quote ? [] : [END])];
  return around(plan, { kind: "comment", shieldsEnd: ends.some((it) => sequel.next.has(it)) });
}

function planMarkup(state: State, sequel: Sequel): Plan {
  const isFirst = state.at === "before-value";
  const shieldsStart = enterValue(state);
  switch (state.at) {
    case "text":
    case "comment":
      return [{ kind: "text" }];
    case "declaration":
      return [{ kind: "quoted", shieldsStart }];
    case "raw":
      if (!state.inner) return [{ kind: "quoted", shieldsStart }];
      return around(planInner(state, sequel, shieldsStart), {
        kind: "element",
        decodes: state.foreign > 0,
      });
    case "value":
      return planAttribute(state, sequel, shieldsStart, isFirst);
    default:
      return planName(state, sequel);
  }
}

function planName(state: State, sequel: Sequel): Plan {
  const { at, tag, attribute, nameValue } = state;
  const isInTagName = at === "open" || at === "tag-name";
  const rests = [...sequel.rests];
  const isPlain = (text: string): boolean => /^[\w:.-]*$/.test(text);
  if (isInTagName && !nameValue && !isNamed(state)) {
    if (rests.every(isPlain)) return [{ kind: "tag-name", starts: [tag], rests }];
    return { refusal: 'After "<" a value is the name of a tag. For the sign itself, write &lt;' };
  }
  if (sequel.namesValue && (isInTagName || (at === "attribute-name" && nameValue))) {
    return { refusal: "The name of an attribute can hold only one value, after a space" };
  }
  const starts = [at === "attribute-name" ? attribute : ""];
  const { namesValue } = sequel;
  return [
    { kind: "attribute-name", starts, rests, tags: [tag], namesValue, needsSpace: isInTagName },
  ];
}

function planAttribute(state: State, sequel: Sequel, cutsShort: boolean, isFirst: boolean): Plan {
  const { inner, quote, mayBeEmpty } = state;
  const plan = planInner(state, sequel, false);
  const isInert = !inner || (inner.language === "url" && inner.part !== "scheme");
  const shieldsStart = cutsShort && !isInert;
  if (quote) return around(plan, { kind: "quoted", shieldsStart });
  const { next } = sequel;
  const isLast = mayBeEmpty && next.has(END);
  if (mayBeEmpty && ((isLast && next.size > 1) || next.has('"') || next.has("'"))) {
    return { refusal: "This attribute's value needs quotes around it" };
  }
  const awaitsAnother = mayBeEmpty && next.has(ANOTHER_VALUE);
  return around(plan, { kind: "unquoted", shieldsStart, isFirst, isLast, awaitsAnother });
}

function planInner(state: State, sequel: Sequel, shieldsStart: boolean): Plan {
  const { inner, at, tag, attribute } = state;
  if (!inner) return [];
  if (inner.language === "page") {
    return around(planPage(inner, sequel), { kind: "page", shieldsStart });
  }
  if (inner.language === "style") return planStyle(inner, sequel, shieldsStart);
  if (inner.language === "url") {
    return inner.form === "refresh" && !sequel.isRefresh ? [] : planUrl(inner, sequel);
  }
  const plan = planScript(inner, shieldsStart);
  const isInUrl = at === "value" && kindOfAttribute(tag, attribute) !== "script";
  return isInUrl ? around(plan, { kind: "script-url" }) : plan;
}

function planUrl(url: Url, { next, rests }: Sequel): Plan {
  const { part, form, text, value, isImage } = url;
  if (part === "code" || part === "media-type") {
    return { refusal: "A value cannot stand in a URL that is code or a document of its own" };
  }
  if (part === "delay") return [{ kind: "delay" }];
  if (part === "value" || part === "descriptor" || (part === "key" && next.has("="))) {
    return [{ kind: "parameter" }];
  }
  const layer: Layer = {
    kind: "url",
    starts: part === "scheme" && !value ? [text] : [],
    links: part === "scheme" && value ? [text] : [],
    rests: [...rests],
    refusesData: !isImage,
    followsRoot: part === "path" && text === "/",
    isRefresh: form === "refresh",
  };
  if (form === "single" || form === "refresh") return [layer];
  const isWhole = part === "scheme" && !text && !value && next.size === 1 && next.has(END);
  return [layer, { kind: form, isOne: !isWhole, refusesData: !isImage }];
}

function planScript(script: Script, shieldsStart: boolean): Plan {
  const { mode, last } = script;
  if (mode === "line-comment" || mode === "block-comment") {
    return [{ kind: "code-comment", shieldsStart }];
  }
  if (last === "\\") return AFTER_BACKSLASH;
  if (mode === "regex" || mode === "class") {
    return [{ kind: "pattern", shieldsStart, needsText: mode === "regex" }];
  }
  if (mode !== "code") return [{ kind: "script-string", shieldsStart, isTemplate: mode === "`" }];
  if (isInWord(script)) return [{ kind: "script-word", shieldsStart }];
  return [{ kind: "script-value", shieldsStart: /[\w-]$/.test(last) }];
}

function planStyle(style: Style, sequel: Sequel, shieldsStart: boolean): Plan {
  const { mode, last, url, isAtStart, depth } = style;
  if (mode === "comment") return [{ kind: "code-comment", shieldsStart }];
  if (last === "\\") return AFTER_BACKSLASH;
  if (url) return around(planUrl(url, sequel), { kind: "style-url", shieldsStart });
  if (mode !== "code") return [{ kind: "style-string", shieldsStart }];
  if (last === "@import") return { refusal: 'Write the address in quotes: @import "…"' };
  const isInName = [...sequel.next].some((char) => char.length === 1 && /[\w:(-]/.test(char));
  const isOne = !isAtStart || !depth || isInName;
  const isCalled = sequel.next.has("(");
  return [{ kind: "style-value", shieldsStart, isOne, isCalled, startsRule: isAtStart && !depth }];
}
