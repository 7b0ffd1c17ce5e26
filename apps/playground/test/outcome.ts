import { evaluate } from "../src/render/evaluate.js";
import { BLANK } from "../src/sketch.js";

/** What the page would show for a sketch. Each problem comes with the text that it underlines. */
export async function outcomeOf(fields) {
  const sketch = { ...BLANK, ...fields };
  const told = [];
  await evaluate(sketch, (progress) => told.push(progress));
  const { report } = told.at(-1);
  const problems = report.problems.map(({ message, place }) =>
    place ? [message, place.pane, sketch[place.pane].slice(place.from, place.to)] : [message],
  );
  return { ...report, problems, text: report.output.map((piece) => piece.text).join("") };
}
