import { checkOptions, type Syntax } from "@infill/core";
import { blocks } from "./blocks.js";
import { describes, filtersFor } from "./filters.js";
import { readMessage } from "./read.js";
import { type IcuFormats, Styles } from "./styles.js";

/** Options of `icuSyntax`. */
export interface IcuOptions {
  /** Styles of your own, such as the `euro` in `{price, number, euro}`. */
  readonly formats?: IcuFormats | undefined;
  /** Leaves `<b>` and the like as ordinary text. */
  readonly ignoreTag?: boolean | undefined;
}

/** ICU MessageFormat, as FormatJS reads it. It needs no plugin. */
export function icuSyntax(options: IcuOptions = {}): Syntax {
  checkOptions(options, ["formats", "ignoreTag"]);
  const { formats, ignoreTag = false } = options;
  const styles = new Styles(formats);
  return {
    name: "icu",
    blocks,
    filters: filtersFor(styles),
    describes,
    parse(source, parsing) {
      // An apostrophe may quote all that follows it, so a stream is read only once it is whole.
      if (!parsing.hold) return readMessage(source, { ...parsing, ignoreTag, styles });
      parsing.hold(0);
      return [];
    },
  };
}
