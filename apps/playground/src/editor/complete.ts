import {
  autocompletion,
  type Completion,
  type CompletionSource,
  snippet,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { dialect } from "./dialect.js";
import { type Suggestion, suggestAt, type Vocabulary } from "./suggest.js";

/** Completes data paths, filters and transformers. */
export function completion(vocabulary: () => Vocabulary): Extension {
  const source: CompletionSource = ({ state, pos, explicit }) => {
    const current = state.facet(dialect);
    const found = current && suggestAt(state.doc.toString(), pos, current, vocabulary());
    if (!found) return null;
    // Before the first letter, offer only what must follow a pipe: Enter may be meant as Enter.
    if (!explicit && found.from === pos && found.suggestions[0]?.kind !== "filter") return null;
    const hasArguments = state.sliceDoc(pos, pos + 1) === "(";
    const options = found.suggestions.map((suggestion) => toCompletion(suggestion, hasArguments));
    return { from: found.from, options };
  };
  return autocompletion({
    override: [source],
    icons: false,
    activateOnCompletion: ({ type }) => type === "provider",
  });
}

function toCompletion({ label, detail, kind }: Suggestion, hasArguments: boolean): Completion {
  const completion = { label, detail, type: kind, boost: kind === "path" ? 10 : 0 };
  if (kind !== "transformer" || hasArguments) return completion;
  return { ...completion, apply: snippet(`${label}(\${})`) };
}
