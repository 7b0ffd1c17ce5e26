import { GALLERY } from "./gallery.js";
import { Address } from "./page/address.js";
import { setUpCopying } from "./page/copy.js";
import { find } from "./page/dom.js";
import { Editors } from "./page/editors.js";
import { markExample, setUpExamples } from "./page/examples.js";
import { showBusy, showReport } from "./page/result.js";
import { setUpSettings, showSettings } from "./page/settings.js";
import { setUpTheme } from "./page/theme.js";
import { Runner } from "./render/runner.js";
import { ShareError } from "./share/error.js";
import { fromFragment } from "./share/link.js";
import { BLANK, type Sketch } from "./sketch.js";

let sketch = BLANK;

const address = new Address();
const editors = new Editors(() => sketch, edit);
const runner = new Runner((progress) => {
  if (progress.type === "loading") showBusy(`Loading ${progress.what}…`);
  if (progress.type === "started") showBusy("Filling…");
  if (progress.type === "names") editors.learn(progress.names);
  if (progress.type === "report") showReport(progress.report, editors);
});

function run(next: Sketch): void {
  sketch = next;
  find("#notice").replaceChildren();
  showBusy("Filling…");
  runner.run(sketch);
}

function edit(change: Partial<Sketch>): void {
  run({ ...sketch, ...change });
  address.replace(sketch);
}

function load(next: Sketch): void {
  run(editors.load(next));
  showSettings(sketch);
  markExample(sketch);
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
  editors.configure(sketch);
});
setUpExamples((example) => {
  load(example);
  address.push(example);
});
addEventListener("hashchange", followAddress);
void followAddress();
