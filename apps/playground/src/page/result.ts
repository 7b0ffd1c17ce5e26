import type { Problem, Report } from "../render/report.js";
import { create, find } from "./dom.js";
import type { Editors } from "./editors.js";

const MAX_LISTED = 50;
/** Most renders are done before this, and a status would only flicker. */
const PATIENCE_MS = 250;

let pending: ReturnType<typeof setTimeout> | undefined;

export function showBusy(status: string): void {
  find("#output").ariaBusy = "true";
  clearTimeout(pending);
  pending = setTimeout(() => find("#status").replaceChildren(status), PATIENCE_MS);
}

export function showReport(report: Report, editors: Editors): void {
  const { problems, output, variables } = report;
  clearTimeout(pending);
  find("#status").textContent = statusOf(report);

  editors.underline(problems);
  find("#problems").replaceChildren(
    ...problems.slice(0, MAX_LISTED).map((problem) => listProblem(problem, editors)),
  );
  find("#output").replaceChildren(
    ...output.map(({ text, kind }) => (kind ? create("span", { className: kind }, text) : text)),
  );
  find("#output").ariaBusy = "false";

  find("#no-variables").hidden = variables.length + problems.length > 0;
  find("#variables").replaceChildren(
    ...variables.flatMap(({ path, preview }) => [
      create("dt", {}, path),
      create("dd", preview ? {} : { className: "absent" }, preview ?? "not in the data"),
    ]),
  );
}

function statusOf({ problems: { length }, omitted }: Report): string {
  if (length) return length === 1 ? "1 problem" : `${length} problems`;
  return omitted ? `${omitted.toLocaleString("en")} more characters not shown` : "";
}

function listProblem({ message, place }: Problem, editors: Editors): HTMLElement {
  if (!place) return create("li", {}, create("p", { className: "problem" }, message));
  const where = create("span", { className: "place" }, editors.describe(place));
  const onclick = (): void => editors.reveal(place);
  return create("li", {}, create("button", { className: "problem", onclick }, where, message));
}
