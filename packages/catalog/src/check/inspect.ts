import { type Engine, type Template, type Templates, walk } from "@infill/core";
import { messagesOf, type Stop } from "../route.js";
import type { Message } from "../store.js";

/** A message's template, or what keeps it from compiling. */
export type Inspection = { readonly template?: Template; readonly errors: readonly string[] };

/** Compiles the messages of one locale, with the includes that its readers would get. */
export class Inspector {
  readonly #known = new Map<Message, Inspection>();
  readonly #templates: Templates;

  constructor(
    readonly engine: Engine,
    route: readonly Stop[],
  ) {
    this.#templates = {
      get(key) {
        const found = route.map(({ table }) => messagesOf(table, key)).find((all) => all.length);
        // Any form of a plural may be the one that is included.
        const source = found?.map((message) => message.source).join("");
        return found && { source: source as string, name: (found[0] as Message).name };
      },
      keys: () => new Set(route.flatMap(({ table }) => [...table.messages.keys()])),
    };
  }

  inspect(message: Message): Inspection {
    let inspection = this.#known.get(message);
    if (inspection) return inspection;
    const options = { name: message.name, templates: this.#templates };
    const errors = this.engine.check(message.source, options).map((error) => error.message);
    inspection = errors.length
      ? { errors }
      : { errors, template: this.engine.compile(message.source, options) };
    this.#known.set(message, inspection);
    return inspection;
  }
}

/** The names of the rich-text tags in a template and in what it includes. */
export function tagsOf(template: Template): string[] {
  const names: string[] = [];
  for (const { tokens } of [template, ...template.includes.values()]) {
    for (const { expression } of tokens) {
      walk(expression, (node) => {
        if (node.type === "block" && node.name === "tag") names.push(`${node.branches[0].label}`);
      });
    }
  }
  return names;
}

/** If a message comes to include itself, the names of the messages on the way. */
export function circleOf(key: string, template: Template): string[] | undefined {
  const way = template.includes.get(key)?.way;
  return way && [...way.map((place) => `${place.template}`).reverse(), `${template.name}`];
}
