import { suggest } from "@infill/core";
import { unzipSync } from "fflate";
import { readXlsx, type Sheet } from "hucre/xlsx";
import { badData, Problem, wrongCall } from "../../system/problem.js";

/** A small file can unpack to gigabytes. This is enough for about three million cells. */
const MAX_UNPACKED_MB = 128;

/** The sheet that --sheet names, or else the first that is not hidden. No other is read. */
export async function openSheet(
  bytes: Uint8Array,
  file: string,
  wanted: string | undefined,
): Promise<Sheet> {
  try {
    checkArchive(bytes, file);
    const sheets: Tab[] = [];
    const list = (tab: Tab): boolean => !sheets.push(tab);
    await readXlsx(bytes, { sheets: list });
    const { index } = choose(sheets, file, wanted);
    const [sheet] = (await readXlsx(bytes, { sheets: [index], readStyles: true })).sheets;
    if (!sheet) throw badData("The sheet has no cells", file);
    return sheet;
  } catch (error) {
    if (error instanceof Problem) throw error;
    // The library's message may quote cells.
    throw badData("The workbook is damaged, or its sheet is too large. Save it as CSV", file);
  }
}

interface Tab {
  readonly name: string;
  readonly index: number;
  readonly hidden?: boolean;
  readonly veryHidden?: boolean;
}

/** Goes by the sizes that the archive states. The reader stops at them, unless one is zero. */
function checkArchive(bytes: Uint8Array, file: string): void {
  let total = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      // Deflate gives at most 1,032 bytes for one.
      total += originalSize || size * 1032;
      isWorkbook ||= /(?:^|\/)workbook\w*\.xml$/i.test(name);
      return false;
    },
  });
  if (total > MAX_UNPACKED_MB * 2 ** 20) {
    const reason = `The workbook unpacks to over ${MAX_UNPACKED_MB} MB. Save its sheet as CSV`;
    throw badData(reason, file).with({ code: "limit" });
  }
  if (!isWorkbook)
    throw badData("This archive is no .xlsx workbook. Save it as CSV or .xlsx", file);
}

function choose(sheets: readonly Tab[], file: string, wanted: string | undefined): Tab {
  const visible = sheets.filter(({ hidden, veryHidden }) => !hidden && !veryHidden);
  const simplify = (name: string): string => name.trim().toLowerCase();
  const found =
    wanted === undefined
      ? visible[0]
      : (sheets.find(({ name }) => simplify(name) === simplify(wanted)) ??
        (/^\d+$/.test(wanted) ? visible[Number(wanted) - 1] : undefined));
  if (found) return found;
  if (wanted === undefined) throw badData("The workbook has no sheet", file);
  const names = sheets.map(({ name }) => name);
  const reason = `${file} has no sheet "${wanted}", only ${names.map((it) => `"${it}"`).join(", ")}`;
  throw wrongCall(reason, suggest(wanted, names));
}
