import { InfillError } from "@infill/core";
import { checkText, type Job } from "./analysis/run.js";
import type { Problem } from "./problems/problem.js";
import { readSchema } from "./schema/read.js";
import type { Schema } from "./schema/standard.js";

/** Options of `checker.checkCatalog`. */
export interface CatalogOptions {
  /** The schema of a message's parameters, by its key. Other messages have the checker's. */
  readonly schemas?: Readonly<Record<string, Schema>> | undefined;
}

/** A problem in one message. Its `template` is `locale/key` of the message that it stands in. */
export interface CatalogProblem extends Problem {
  /** Of the message that was being checked, which may include the one with the problem. */
  readonly locale: string;
  readonly key: string;
}

interface Message {
  readonly source: string;
  readonly name: string;
}

const MAX_DEPTH = 64;

export function checkCatalog(
  job: Job,
  messages: object,
  { schemas = {} }: CatalogOptions,
): CatalogProblem[] {
  if (!isGroup(messages) || !Object.values(messages).every(isGroup)) {
    throw new InfillError(
      "config",
      "The messages must be an object of locales, as createCatalog takes them",
    );
  }
  const tables = new Map(
    Object.entries(messages).map(([locale, group]) => [
      locale,
      new Map(flatten(group, locale, "", 0)),
    ]),
  );
  const jobs = new Map(
    Object.entries(schemas).map(([key, schema]) => [
      key,
      { ...job, data: readSchema(schema), hasSchema: true },
    ]),
  );
  return [...tables].flatMap(([locale, table]) => {
    const route = [table, tables.get(locale.split(/[-_]/)[0] as string), ...tables.values()];
    const templates = {
      get: (key: string) => route.find((own) => own?.has(key))?.get(key),
      keys: () => table.keys(),
    };
    return [...table].flatMap(([key, message]) => {
      const problems = checkText(jobs.get(key) ?? job, {
        ...message,
        dialect: job.dialect,
        templates,
      });
      return problems.map((problem) => ({ ...problem, locale, key }));
    });
  });
}

function flatten(group: object, locale: string, path: string, depth: number): [string, Message][] {
  if (depth > MAX_DEPTH)
    throw new InfillError("config", `The messages of "${locale}" are too deep, or circular`);
  return Object.entries(group).flatMap(([field, value]): [string, Message][] => {
    const key = path ? `${path}.${field}` : field;
    // In an ARB file, `@key` holds notes on the message `key`.
    if (
      field.startsWith("@@") ||
      (field.startsWith("@") && isGroup(value) && Object.hasOwn(group, field.slice(1)))
    )
      return [];
    if (isGroup(value)) return flatten(value, locale, key, depth + 1);
    if (value === null || value === undefined) return [];
    if (typeof value !== "string")
      throw new InfillError("config", "A message must be a string", {
        template: `${locale}/${key}`,
      });
    return [[key, { source: value, name: `${locale}/${key}` }]];
  });
}

function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
