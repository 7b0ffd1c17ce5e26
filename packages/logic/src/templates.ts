import { InfillError, type Templates } from "@infill/core";

/** The forms in which a host may give its templates. */
export type TemplateSources =
  Readonly<Record<string, string>> | Templates | ((name: string) => string | null | undefined);

export function toTemplates(given: TemplateSources | undefined): Templates | undefined {
  if (given === undefined) return undefined;
  if (typeof given === "function") return { get: (name) => given(name) ?? undefined };
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    const reason = '"templates" must be a record, a Map or a function';
    throw new InfillError("config", reason, { setting: "templates" });
  }
  if (typeof given.get === "function") return given as Templates;
  const record = given as Readonly<Record<string, string>>;
  return {
    get: (name) => (Object.hasOwn(record, name) ? record[name] : undefined),
    keys: () => Object.keys(record),
  };
}
