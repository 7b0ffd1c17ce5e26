import { GALLERY } from "./gallery.js";
import { Address } from "./page/address.js";
import { setUpConverting } from "./page/convert.js";
import { setUpCopying } from "./page/copy.js";
import { find } from "./page/dom.js";
import { Editors } from "./page/editors.js";
import { markExample, setUpExamples } from "./page/examples.js";
import { setUpFields } from "./page/fields.js";
import { setUpReference } from "./page/reference.js";
import { Result } from "./page/result.js";
import { setUpSettings, showSettings } from "./page/settings.js";
import { setUpTheme } from "./page/theme.js";
import { Runner } from "./render/runner.js";
import { ShareError } from "./share/error.js";
import { fromFragment } from "./share/link.js";
import { BLANK, type Sketch } from "./sketch.js";

let sketch = BLANK;

const address = new Address();
const editors = new Editors({
  onChange: edit,
  onStep(change) {
    run({ ...sketch, ...change });
    address.push(sketch);
  },
});
const result = new Result(editors);
const runner = new Runner((progress) => {
  if (progress.type === "loading") result.showBusy(`Loading ${progress.what}…`);
  if (progress.type === "started") result.showBusy("Filling…");
  if (progress.type === "report") result.show(progress.report);
});

function run(next: Sketch): void {
  sketch = next;
  find("#notice").replaceChildren();
  find("#offer").replaceChildren();
  editors.follow(sketch);
  result.showBusy("Filling…");
  runner.run(sketch);
}

function edit(change: Partial<Sketch>): void {
  run({ ...sketch, ...change });
  address.replace(sketch);
}

function load(next: Sketch): void {
  result.clear(next);
  run(editors.load(next));
  showSettings(sketch);
  markExample(sketch);
}

function visit(next: Sketch): void {
  load(next);
  address.push(next);
}

async function followAddress(): Promise<void> {
  address.forget();
  try {
    load(location.hash ? await fromFragment(location.hash) : GALLERY[0].sketch);
  } catch (error) {
    if (!(error instanceof ShareError)) throw error;
    load(GALLERY[0].sketch);
    find("#notice").textContent = `${error.message} Below is an example instead.`;
  }
}

setUpTheme();
setUpCopying(() => sketch);
setUpSettings((change) => {
  edit(change);
  if (change.escape || change.format) result.chooseView(sketch);
});
setUpExamples(visit);
setUpConverting(() => sketch, visit);
setUpFields(editors.template);
setUpReference();
addEventListener("hashchange", followAddress);
void followAddress();
