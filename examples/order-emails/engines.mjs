// The server and the page share this, so that both judge a template alike.
import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import { escapeHeader } from "@infill/filters";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";

const templates = {
  letter: `<!doctype html>
<title>{{ title }}</title>
<body style="max-width: 32em; margin: 1.5em auto; padding: 0 1em; font: 16px/1.5 sans-serif">
<h1 style="color: #1d6b4f">{{ title }}</h1>
{{ @content }}
<p style="color: #555">Tea Corner, 1 High Street</p>
`,
};

const limits = { source: 100_000, output: 1_000_000, steps: 1_000_000 };
const base = createEngine({ plugins: [standard(), logic({ templates })], limits });

export const engines = {
  subject: base.extend({ escape: escapeHeader }),
  body: base.extend({ plugins: [html({ raw: false })] }),
};

export function checkersFor(schema, locale) {
  const { subject, body } = engines;
  return {
    subject: createChecker(subject, { schema, locale }),
    body: createChecker(body, { schema, locale }),
  };
}
