import { ShareError } from "../share/error.js";
import { toFragment } from "../share/link.js";
import type { Sketch } from "../sketch.js";

/** Browsers refuse to change the address at the speed of typing. */
const DELAY_MS = 400;

/** Keeps the sketch in the page's address, so that neither a reload nor an example loses work. */
export class Address {
  #unsaved: Sketch | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Packing is async, and writes must land in order. */
  #writes: Promise<void> = Promise.resolve();

  replace(sketch: Sketch): void {
    this.forget();
    this.#unsaved = sketch;
    this.#timer = setTimeout(() => this.#flush(), DELAY_MS);
  }

  /** Starts a new entry in the history, so that Back returns to the sketch before. */
  push(sketch: Sketch): void {
    this.#flush();
    this.#write(sketch, "pushState");
  }

  /** Drops what is not yet written, which belongs to an entry that has been left. */
  forget(): void {
    clearTimeout(this.#timer);
    this.#unsaved = undefined;
  }

  #flush(): void {
    if (this.#unsaved) this.#write(this.#unsaved, "replaceState");
    this.forget();
  }

  #write(sketch: Sketch, method: "pushState" | "replaceState"): void {
    this.#writes = this.#writes.then(async () => {
      // An outdated fragment would pass for a link to what is on the screen.
      const fragment = await toFragment(sketch).catch((error) => {
        if (error instanceof ShareError) return "#";
        throw error;
      });
      history[method](null, "", fragment);
    });
  }
}
