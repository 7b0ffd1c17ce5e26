import type { Sketch } from "../sketch.js";
import { evaluate } from "./evaluate.js";

addEventListener("message", ({ data: sketch }: MessageEvent<Sketch>) => {
  void evaluate(sketch, (progress) => postMessage(progress));
});
