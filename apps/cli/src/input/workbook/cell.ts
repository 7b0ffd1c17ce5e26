import type { Cell, CellValue } from "hucre/xlsx";

const MINUTE = 60_000;

/** A format that only pads and parts digits, as for postcodes and telephone numbers. */
const DIGIT_MASK = /^(?=.*00)[0 ()-]+$/;

/** What a template gets of a cell. `format` is the cell's number format. */
export function valueOfCell(value: CellValue, cell: Cell | undefined): string | number | boolean {
  const format = cell?.style?.numFmt ?? "";
  if (value instanceof Date) return dateText(value, format);
  if (typeof value !== "number") return value ?? "";
  if (!Number.isInteger(value)) {
    // A spreadsheet shows 15 digits, which hides that 0.1 + 0.2 is stored as 0.30000000000000004.
    return Number(value.toPrecision(15));
  }
  const mask = format.replace(/["\\]/g, "");
  return value >= 0 && DIGIT_MASK.test(mask) ? masked(value, mask) : value;
}

function masked(value: number, mask: string): string {
  const digits = [...`${value}`];
  const shown = [...mask].reverse().map((char) => (char === "0" ? (digits.pop() ?? "0") : char));
  return digits.join("") + shown.reverse().join("");
}

/** A cell has no zone, so it becomes text without one. The library gives its fields as UTC. */
function dateText(date: Date, format: string): string {
  const rounded = new Date(Math.round(date.getTime() / 1000) * 1000);
  const [day = "", time = ""] = rounded.toISOString().slice(0, -5).split("T");
  const letters = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, "");
  const hasSeconds = /s/i.test(letters);
  if (/\[[hms]+\]/i.test(letters)) return durationText(rounded, hasSeconds ? time.slice(5) : "");
  if (/[hs]/i.test(letters) && !/[dy]/i.test(letters) && rounded.getUTCFullYear() <= 1904) {
    return hasSeconds ? time : time.slice(0, 5);
  }
  return time === "00:00:00" ? day : `${day}T${time}`;
}

/** Hours that go on past 24, as `[h]:mm` shows them. They count from the workbook's day zero. */
function durationText(date: Date, seconds: string): string {
  const time = date.getTime();
  // From March 1900 on, spreadsheets count a 29 February that never was.
  const zero =
    time >= Date.UTC(1904, 0, 1)
      ? Date.UTC(1904, 0, 1)
      : Date.UTC(1899, 11, time < Date.UTC(1900, 2, 1) ? 31 : 30);
  const minutes = Math.floor(Math.abs(time - zero) / MINUTE);
  return `${time < zero ? "-" : ""}${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, "0")}${seconds}`;
}
