import type { Output, Problem, Report, Variable } from "../render/report.js";
import type { Sketch } from "../sketch.js";
import { create, find, setUpSwitch } from "./dom.js";
import type { Editors } from "./editors.js";
import { setUpFrame, showPage } from "./frame.js";

const MAX_LISTED = 50;
/** Most renders are done before this, and a status would only flicker. */
const PATIENCE_MS = 250;

/** The output, the problems and the variables. */
export class Result {
  readonly #showView = setUpSwitch("#views");
  #pending: ReturnType<typeof setTimeout> | undefined;
  /** The last good output, which stays while the sketch gives none. */
  #output: Output | undefined;
  #isEscaped = false;

  constructor(readonly editors: Editors) {
    setUpFrame();
    find("#views").addEventListener("change", () => this.#showOutput(this.#output));
  }

  /** Forgets the output, which belongs to another sketch. */
  clear(sketch: Sketch): void {
    this.#output = undefined;
    this.chooseView(sketch);
    showVariables([]);
  }

  /** Text that is escaped for HTML opens as a page. */
  chooseView({ format, escape: escaping }: Sketch): void {
    this.#isEscaped = format === "text" && escaping !== "none";
    this.#showView(this.#isEscaped ? "frame" : "text");
    this.#showOutput(this.#output);
  }

  showBusy(status: string): void {
    find("#output").ariaBusy = "true";
    clearTimeout(this.#pending);
    this.#pending = setTimeout(() => find("#status").replaceChildren(status), PATIENCE_MS);
  }

  show(report: Report): void {
    const { problems, output, variables } = report;
    clearTimeout(this.#pending);
    const isStale = !output && !!this.#output;
    find("#status").textContent = statusOf(report) + (isStale ? ", last good output" : "");
    find("#shown").classList.toggle("stale", isStale);
    if (output) this.#showOutput(output);
    if (variables) showVariables(variables);
    this.editors.underline(problems);
    find("#problems").replaceChildren(...problems.slice(0, MAX_LISTED).map((it) => this.#list(it)));
    find("#output").ariaBusy = "false";
  }

  #showOutput(output: Output | undefined): void {
    this.#output = output;
    const { pieces = [], page = "" } = output ?? {};
    const isPreviewed = !find("#frame").hidden;
    find("#views").hidden = !isPreviewed && !this.#isEscaped && !/<\/\w+>/.test(page);
    showPage(isPreviewed ? page : "");
    find("#output").replaceChildren(
      ...pieces.map(({ text, kind }) => (kind ? create("span", { className: kind }, text) : text)),
    );
  }

  #list(problem: Problem): HTMLElement {
    const { message, place, fix, isWarning } = problem;
    const item = create("li", { className: isWarning ? "warning" : "" });
    if (!place) {
      item.append(create("p", { className: "problem" }, message));
      return item;
    }
    const label = (isWarning ? "Warning: " : "") + this.editors.describe(place);
    const where = create("span", { className: "place" }, label);
    const onclick = (): void => this.editors.reveal(place);
    item.append(create("button", { className: "problem", onclick }, where, " ", message));
    if (fix) item.append(create("button", { onclick: () => this.editors.mend(problem) }, "Fix"));
    return item;
  }
}

function showVariables(variables: readonly Variable[]): void {
  find("#no-variables").hidden = variables.length > 0;
  find("#variables").replaceChildren(
    ...variables.flatMap(({ path, preview }) => [
      create("dt", {}, path),
      create("dd", preview ? {} : { className: "absent" }, preview ?? "not in the data"),
    ]),
  );
}

function statusOf({ problems: { length }, output }: Report): string {
  const omitted = output?.omitted;
  return [
    length && (length === 1 ? "1 problem" : `${length} problems`),
    omitted && `${omitted.toLocaleString("en")} more characters not shown`,
  ]
    .filter(Boolean)
    .join(", ");
}
