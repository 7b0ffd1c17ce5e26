// Only the tables of `mime`: its entry points index them on import, which slows every start-up.
import other from "mime/types/other.js";
import standard from "mime/types/standard.js";

const EXTENSIONS: readonly Readonly<Record<string, readonly string[]>>[] = [standard, other];

let types: Map<string, string> | undefined;

/** The media type of an extension. */
export function typeOf(extension: string): string | undefined {
  // An extension that belongs rather to another type is listed with a `*`.
  types ??= new Map(
    EXTENSIONS.flatMap(Object.entries).flatMap(([type, names]: [string, string[]]) =>
      names.filter((name) => !name.startsWith("*")).map((name) => [name, type] as const),
    ),
  );
  return types.get(extension.toLowerCase());
}

/** The usual extension of a media type, which may have parameters. */
export function extensionOf(type: string): string | undefined {
  const name = (type.split(";", 1)[0] as string).trim().toLowerCase();
  const table = EXTENSIONS.find((each) => Object.hasOwn(each, name));
  return table?.[name]?.[0]?.replace("*", "");
}
