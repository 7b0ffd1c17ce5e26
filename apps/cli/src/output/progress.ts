import { setImmediate } from "node:timers/promises";
import type { Host } from "../system/host.js";

const QUIET_MILLISECONDS = 1000;
const PAUSE_EVERY_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Counts records. A long run shows the count on a terminal, and stays open to signals. */
export class Progress {
  done = 0;
  readonly #start = performance.now();
  #due = this.#start + PAUSE_EVERY_MILLISECONDS;
  #isShown = false;

  constructor(
    readonly host: Host,
    readonly total: number | undefined,
    /** False if the results go to the terminal, where they are progress enough. */
    readonly isWanted: boolean,
  ) {}

  /** Counts a record, and tells whether it is time to `pause`. */
  count(): boolean {
    // Looking at the clock takes as long as filling a small record.
    return ++this.done % 16 === 0 && performance.now() > this.#due;
  }

  async pause(): Promise<void> {
    const now = performance.now();
    this.#due = now + PAUSE_EVERY_MILLISECONDS;
    if (this.isWanted && now - this.#start > QUIET_MILLISECONDS) {
      const counts = [this.done, this.total].flatMap((count) => count?.toLocaleString("en") ?? []);
      this.host.report(`${CLEAR_LINE}${counts.join(" of ")} records`);
      this.#isShown = true;
    }
    await setImmediate();
  }

  clear(): void {
    if (this.#isShown) this.host.report(CLEAR_LINE);
  }
}
