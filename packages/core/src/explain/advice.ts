import type { Engine } from "../model/engine.js";
import type { ErrorCode, ErrorDetails } from "../model/error.js";

/** What an error says, apart from its place. */
export type Explanation = [reason: string, details?: ErrorDetails];

/** Longer text is no slip of the pen, and not worth the plugins' time. */
const MAX_ADVISED = 200;

/** The explanation with a plugin's advice in place of the core's guess, if one has any. */
export function advised(
  [reason, details]: Explanation,
  code: ErrorCode,
  text: string,
  engine: Engine,
): Explanation {
  for (const plugin of text.length > MAX_ADVISED ? [] : engine.plugins) {
    const advice = plugin.advise?.(code, text, engine);
    if (!advice) continue;
    const { suggestion } = advice;
    return [advice.reason ? `${reason}: ${advice.reason}` : reason, { ...details, suggestion }];
  }
  return [reason, details];
}
