import { InfillError } from "@infill/core";
import type { StandardJSONSchemaV1 } from "@standard-schema/spec";

/** A JSON Schema, or a Standard JSON Schema such as Zod 4's. */
export type Schema = StandardJSONSchemaV1 | object | boolean;

export type Keywords = Readonly<Record<string, unknown>>;

export function isKeywords(value: unknown): value is Keywords {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

interface ZodNode {
  readonly zodSchema: { readonly _zod?: { readonly def?: { readonly type?: string } } };
  readonly jsonSchema: { type?: string };
}

/** Zod refuses what JSON cannot hold, unless it is told what to write. These are TypeBox's words. */
const ZOD_TYPES: Readonly<Record<string, string>> = { date: "Date", bigint: "bigint" };
const ZOD_OPTIONS = {
  unrepresentable: "any",
  override({ zodSchema, jsonSchema }: ZodNode): void {
    const type = ZOD_TYPES[zodSchema._zod?.def?.type ?? ""];
    if (type) jsonSchema.type = type;
  },
};

/** The JSON Schema of what a template is given: of a Standard schema, its output. */
export function toJsonSchema(schema: Schema): Keywords | boolean {
  if (typeof schema === "boolean") return schema;
  const standard = (schema as Partial<StandardJSONSchemaV1> | null)?.["~standard"];
  if (!standard) {
    if (isKeywords(schema)) return schema;
    throw refuse("must be a JSON Schema or a Standard JSON Schema");
  }
  if (typeof standard.jsonSchema?.output !== "function") {
    if (isKeywords(schema) && isKeywords(schema.properties)) return schema;
    throw refuse(`is a ${standard.vendor} schema that gives no JSON Schema: convert it first`);
  }
  try {
    const libraryOptions = standard.vendor === "zod" ? ZOD_OPTIONS : undefined;
    return standard.jsonSchema.output({ target: "draft-2020-12", libraryOptions });
  } catch (cause) {
    throw refuse(`gives no JSON Schema: ${cause instanceof Error ? cause.message : cause}`, cause);
  }
}

function refuse(reason: string, cause?: unknown): InfillError {
  return new InfillError("config", `"schema" ${reason}`, { setting: "schema", cause });
}
