import { evaluate } from "../src/render/evaluate.js";
import { BLANK } from "../src/sketch.js";

/** What the page would show for a sketch. Each problem comes with the text that it underlines. */
export async function outcomeOf(fields) {
  const sketch = { ...BLANK, ...fields };
  const told = [];
  await evaluate(sketch, (progress) => told.push(progress));
  const { report } = told.at(-1);
  const problems = report.problems.map(({ message, place }) => {
    if (!place) return [message];
    const text = place.pane === "includes" ? sketch.includes[place.name] : sketch[place.pane];
    return [message, place.name ?? place.pane, text.slice(place.from, place.to)];
  });
  const { pieces: output = [], omitted } = report.output ?? {};
  const text = output.map((piece) => piece.text).join("");
  const fixes = report.problems.flatMap(({ fix }) => fix ?? []);
  return { variables: report.variables, problems, fixes, output, omitted, text };
}
