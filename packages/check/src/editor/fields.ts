import { formatPath, type Key } from "@infill/core";
import { PROBE } from "../analysis/context.js";
import { analyse, type Job, type Subject } from "../analysis/run.js";
import { has, isAbsent, only, present, type Shape } from "../types/shape.js";
import { valueEntry } from "./entries.js";
import { membersOf, type Named, namesInReach, probe } from "./probe.js";

/** A field that an author may insert. */
export interface Field {
  /** As a template writes it: `order.coupon.code`. */
  readonly path: string;
  /** In the checker's locale. */
  readonly type: string;
  readonly summary?: string | undefined;
  /** Whether it may be missing or `null` at that place. */
  readonly isOptional: boolean;
  /** A token for it, with a fallback if it needs one. For a list, a loop. */
  readonly insert: string;
}

const MAX_FIELDS = 5000;

/** The values that are no objects, by their paths. At an offset, those of a loop's item come first. */
export function fieldsAt(job: Job, subject: Subject, offset: number): Field[] {
  const { source, dialect } = subject;
  const [open, close] = dialect.pairs[0] ?? ["", ""];
  const fields: Field[] = [];

  function add(
    { type, summary }: Named,
    keys: readonly Key[],
    around: readonly Shape[],
    mayLack: boolean,
  ): void {
    if (fields.length >= MAX_FIELDS) return;
    const objects = only(type, "object");
    const others = present(type).filter(({ kind }) => kind !== "object");
    if (others.length) {
      const path = `${keys[0]}`.startsWith("@") ? `${keys[0]}` : formatPath(keys);
      const isMissing = mayLack || has(type, "missing");
      const all = isMissing ? [...others, { kind: "missing" } as const] : type;
      const entry = valueEntry(job.language, "field", path, all, summary);
      const insert = has(others, "list") ? loopOver(path, isMissing) : undefined;
      fields.push({
        path,
        type: entry.detail,
        ...(entry.summary && { summary: entry.summary }),
        isOptional: all.some(isAbsent),
        insert: insert ?? tokenOf(path, isMissing),
      });
    }
    // A recursive schema is listed down to where it repeats.
    const schemas = objects.map((shape) => ("base" in shape && shape.base) || shape);
    const isRepeat = (shape: Shape): boolean => around.some((outer) => sameFields(outer, shape));
    if (schemas.some(isRepeat)) return;
    for (const member of membersOf(objects)) {
      add(
        member,
        [...keys, member.name],
        [...around, ...schemas],
        mayLack || objects.length < type.length,
      );
    }
  }

  function tokenOf(path: string, isMissing: boolean): string {
    const tokens = [...(isMissing ? [` ${path} ?? "" `] : []), ` ${path} `].map(
      (it) => open + it + close,
    );
    return (open && tokens.find((token) => dialect.isToken(token))) || open + path + close;
  }

  function loopOver(path: string, isMissing: boolean): string | undefined {
    const loop = [...job.engine.vocabulary.blocks.values()].find(
      ({ value }) => value.runs === "for-each",
    );
    const text = `${open}#${loop?.name} ${path}${isMissing ? " ?? []" : ""} as item${close}${open}/${loop?.name}${close}`;
    return loop && dialect.isToken(text) ? text : undefined;
  }

  const list = (names: readonly Named[]): Field[] => {
    fields.length = 0;
    for (const named of names) add(named, [named.name], [], false);
    return fields;
  };
  const marked = source.slice(0, offset) + open + PROBE + close;
  const found = probe(job, subject, [marked], (_, context) => list(namesInReach(context)));
  if (!found) analyse(job, subject, (context) => void list(namesInReach(context)));
  return fields;
}

/** Shapes of one schema share their fields' types, even where a description has made a copy. */
function sameFields(a: Shape, b: Shape): boolean {
  if (a.kind !== "object" || b.kind !== "object") return false;
  return (
    a.fields.size === b.fields.size &&
    [...a.fields].every(([key, { type }]) => b.fields.get(key)?.type === type)
  );
}
