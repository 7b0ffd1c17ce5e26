import { providersOf } from "../setup.js";
import type { Sketch } from "../sketch.js";
import { failed, type Progress } from "./report.js";

/** The engine's own limits end a runaway template sooner. This is for whatever they miss. */
const DEADLINE_MS = 5000;
/** A new worker has to load everything again, so an outdated render gets this long to finish. */
const GRACE_MS = 400;

/** Evaluates sketches in a worker, and tells only of the latest. */
export class Runner {
  #worker: Worker | undefined;
  #running: Sketch | undefined;
  #latest: Sketch | undefined;
  /** When the running sketch had all that it needs loaded. */
  #startedAt: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly tell: (progress: Progress) => void) {}

  run(sketch: Sketch): void {
    this.#latest = sketch;
    if (!this.#running) this.#start(sketch);
    else if (this.#startedAt !== undefined) this.#watch(this.#startedAt);
    // On a slow connection, do not wait for a library that is no longer needed.
    else if (providersOf(this.#running).length && !providersOf(sketch).length) this.#stop("");
  }

  #start(sketch: Sketch): void {
    if (!this.#worker) {
      this.#worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      this.#worker.onmessage = ({ data }) => this.#hear(data);
      this.#worker.onerror = () => this.#stop("The engine failed to run. Reload the page.");
    }
    this.#running = sketch;
    this.#worker.postMessage(sketch);
  }

  #hear(progress: Progress): void {
    const isCurrent = this.#running === this.#latest;
    if (isCurrent) this.tell(progress);
    if (progress.type === "started") {
      this.#startedAt = performance.now();
      this.#watch(this.#startedAt);
    } else if (progress.type === "report") {
      clearTimeout(this.#timer);
      this.#running = this.#startedAt = undefined;
      if (!isCurrent && this.#latest) this.#start(this.#latest);
    }
  }

  #watch(startedAt: number): void {
    const allowed = this.#running === this.#latest ? DEADLINE_MS : GRACE_MS;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#stop(`The template was stopped after ${DEADLINE_MS / 1000} seconds`),
      startedAt + allowed - performance.now(),
    );
  }

  /** Ends the worker. `message` is shown if it was running the latest sketch. */
  #stop(message: string): void {
    if (this.#worker) {
      this.#worker.onmessage = this.#worker.onerror = null;
      this.#worker.terminate();
    }
    this.#worker = undefined;
    this.#hear({ type: "report", report: failed([{ message }]) });
  }
}
