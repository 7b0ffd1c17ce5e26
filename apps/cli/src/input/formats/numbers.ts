/** A number from a file. It is a BigInt, or stays text, where a double would lose digits. */
export function exactNumber(written: string): number | bigint | string {
  const unsigned = written.replace(/^[+-]/, "");
  const isNegative = written.startsWith("-");
  const size = Number(unsigned);
  if (/^(\d+|0x[\da-f]+)$/i.test(unsigned) && !Number.isSafeInteger(size)) {
    return isNegative ? -BigInt(unsigned) : BigInt(unsigned);
  }
  // No double needs more than 17 digits, so more were not written by a program that had one.
  const digits = /[1-9](?:\d*[1-9])?/.exec(unsigned.replace(/e.*|\./gi, ""))?.[0] ?? "";
  const overflows = size === Infinity && digits !== "";
  if (digits.length > 17 || overflows) return written;
  return isNegative ? -size : size;
}
