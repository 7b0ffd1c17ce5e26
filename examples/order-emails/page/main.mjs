import { InfillError } from "@infill/core";
import { infillEditor } from "@infill/editor";
import { EditorView, minimalSetup } from "codemirror";
import { checkersFor, engines } from "../engines.mjs";

const $ = (id) => document.getElementById(id);
const get = async (path) => (await fetch(`/api/${path}`)).json();
/** The markup is the customer's own, so the sandboxed frame may load nothing either. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;

const { schema, orders } = await get("shop");
const views = {};
const draft = () => ({ subject: `${views.subject.state.doc}`, body: `${views.body.state.doc}` });

async function open() {
  const locale = $("locale").value;
  const email = await get(`emails/${locale}`);
  const checkers = checkersFor(schema, locale);
  for (const part of ["subject", "body"]) {
    views[part]?.destroy();
    const extensions = [
      minimalSetup,
      infillEditor({ checker: checkers[part], oneLine: part === "subject", label: part }),
      part === "body" ? EditorView.lineWrapping : [],
      EditorView.updateListener.of((update) => update.docChanged && preview()),
    ];
    views[part] = new EditorView({ doc: email[part], extensions, parent: $(part) });
  }
  preview();
}

function preview() {
  const { subject, body } = draft();
  const rest = [orders[$("order").selectedIndex], { locale: $("locale").value }];
  $("status").value = "";
  try {
    $("shown-subject").textContent = engines.subject.render(subject, ...rest);
    $("shown-body").srcdoc = POLICY + engines.body.render(body, ...rest);
    $("preview").classList.remove("stale");
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    // The editor shows what is wrong, and the last good preview stays.
    $("preview").classList.add("stale");
  }
}

async function save() {
  const response = await fetch(`/api/emails/${$("locale").value}`, {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(draft()),
  });
  const errors = (await response.json()).map((it) => `${it.part}, line ${it.line}: ${it.message}`);
  $("status").value = response.ok ? "Saved." : ["Not saved.", ...errors].join("\n");
}

$("order").append(...orders.map(({ number }) => new Option(number)));
$("order").onchange = preview;
$("locale").onchange = open;
$("save").onclick = () =>
  save().catch(() => ($("status").value = "Not saved: the server refused it."));
await open();
