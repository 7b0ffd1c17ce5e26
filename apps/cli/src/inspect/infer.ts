import { inferSchema } from "@infill/check";
import type { Session } from "../fill/session.js";

/** The JSON Schema of data that serves all the templates. They must compile. */
export function schemaOf(session: Session): object {
  const schemas = session.templates.flatMap((template) => {
    const engine = session.engineWithIncludes(template);
    return template.document.subjects.map((subject) => inferSchema(subject.template, { engine }));
  });
  const [first = inferSchema(""), second] = schemas;
  if (!second) return first;
  const parts = new Map(schemas.map(({ $schema, ...part }) => [JSON.stringify(part), part]));
  return { $schema: first.$schema, type: "object", allOf: [...parts.values()] };
}
