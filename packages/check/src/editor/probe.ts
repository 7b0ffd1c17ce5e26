// Writes a marker at the cursor and checks the template, to see what is known at that place.
import type { Context, Probed } from "../analysis/context.js";
import { analyse, type Job, parse, type Subject, walk } from "../analysis/run.js";
import { follow, namesIn } from "../types/member.js";
import { present, type Type } from "../types/shape.js";

/** A name or a field, with its type at a place. */
export interface Named {
  readonly name: string;
  readonly type: Type;
  readonly summary?: string | undefined;
  readonly isBound?: boolean;
}

/** What `look` makes of the marker in the first of `sources` where it is met. */
export function probe<Result>(
  job: Job,
  subject: Subject,
  sources: readonly string[],
  look: (probed: Probed, context: Context) => Result,
): Result | undefined {
  for (const source of sources) {
    let result: Result | undefined;
    const mended = { ...subject, source };
    analyse(job, mended, (context) => {
      context.onProbe = (probed) => {
        result = look(probed, context);
      };
      walk(context, parse(job, mended).tree);
    });
    if (result !== undefined) return result;
  }
  return undefined;
}

/** The names that the template has bound, and then the fields of the data. */
export function namesInReach({ flow }: Context): Named[] {
  const bound = flow.names.list().flatMap((name): Named[] => {
    const binding = flow.names.find(name);
    return binding
      ? [{ name, type: flow.typeOfName(binding), summary: binding.summary, isBound: true }]
      : [];
  });
  const fields = membersOf(flow.facts.typeOf(flow.data));
  return [...bound, ...fields.filter(({ name }) => !flow.names.find(name))];
}

export function membersOf(type: Type): Named[] {
  const owners = present(type);
  return namesIn(owners).map((name) => ({
    name,
    type: follow(owners, [name]),
    summary: owners
      .map((it) => (it.kind === "object" ? it.fields.get(name)?.summary : ""))
      .find(Boolean),
  }));
}
