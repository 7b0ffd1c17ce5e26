const MAX_LENGTH = 80;

/** A value of the data, in a few characters. */
export function preview(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > MAX_LENGTH ? `${json.slice(0, MAX_LENGTH)}…` : json;
}
