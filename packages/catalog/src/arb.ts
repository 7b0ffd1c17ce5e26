import { isPlainObject } from "@infill/core";

const OF_THE_FILE = /^@@(locale|context|last_modified|author|x-.*)$/;
const ATTRIBUTE = /^(description|placeholders|type|context|source_text|screen|video|x-.*)$/;

/** Whether an entry of an ARB file describes the file or a message, rather than being a message. */
export function isArbMetadata(field: string, value: unknown, group: object): boolean {
  if (!field.startsWith("@")) return false;
  if (OF_THE_FILE.test(field)) return true;
  if (!isPlainObject(value)) return false;
  const attributes = Object.keys(value);
  const describesSibling = Object.hasOwn(group, field.slice(1));
  return describesSibling
    ? "@@locale" in group || attributes.some((name) => ATTRIBUTE.test(name))
    : attributes.every((name) => ATTRIBUTE.test(name));
}
