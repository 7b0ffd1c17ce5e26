// What programs write after a time: the tags of RFC 9557, and the tails of Go and git.
import { InfillError } from "@infill/core";

/** Text without its suffix, and the zone that the suffix named. */
export interface Suffixed {
  readonly text: string;
  readonly zone?: string | undefined;
  /** Whether the zone has a `!`, so that an offset must agree with it. */
  readonly isCritical?: boolean;
}

const TAGS = /(?<=[\dz])(?:\[(!?)([\w/+:.-]+)\])?((?:\[!?[\w-]+=[\w-]+\])*)$/;
/** The digits are those of ISO 8601 whatever calendar is named. Other critical tags must be obeyed. */
const UNKNOWN_CRITICAL = /\[!(?!u-ca=)/;
/** `14:30:00 +0100 CET m=+0.001`: the zone again, and a reading of the monotonic clock. */
const GO = /(?<=:\d\d:\d\d(?:\.\d+)? [+-]\d{4}) (?:[a-z]{3,5}|[+-]\d{2,4})(?: m=[+-][\d.]+)?$/;
/** `Mar 8 14:30:00 2031 +0100`: the year stands between the time and its zone. */
const GIT = /(?<=\d:\d\d)( \d{4})( (?:[+-]\d\d:?\d\d|utc|gmt))$/;

/** Takes the suffix off tidy, lower-case text. */
export function cutSuffix(text: string): Suffixed {
  const tags = text.endsWith("]") && TAGS.exec(text);
  if (!tags) return { text: text.replace(GO, "").replace(GIT, "$2$1") };
  const [, mark, zone, others = ""] = tags;
  if (UNKNOWN_CRITICAL.test(others)) {
    throw new InfillError("plugin", "The date has a critical tag, [!…], whose meaning is unknown");
  }
  return { text: text.slice(0, tags.index), zone, isCritical: mark === "!" };
}
