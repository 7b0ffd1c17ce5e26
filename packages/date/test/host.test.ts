import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

const script = `
  import { createEngine } from "@infill/core";
  import { date } from "@infill/date";
  const engine = createEngine({ plugins: [date()] });
  const source = \`{{ x | date("EEE d MMMM yyyy HH:mm z") }} / {{ x | date("long") }} / \` +
    \`{{ x | shift({ days: 1 }) }} / {{ x | phpDate("U") }} / {{ x | relative }}\`;
  const options = { now: "2031-03-11", locale: "tlh" };
  const lines = ["8 March 2031", "2031-03-09 02:30"].map((x) => engine.render(source, { x }, options));
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  console.log(JSON.stringify({ locale, timeZone, lines }));
`;

// Intl reads the host's locale once, at start-up, so each host is a process.
it.each([
  ["America/New_York", "ru_RU.UTF-8", "ru-RU"],
  ["Pacific/Kiritimati", "ar_EG.UTF-8", "ar-EG"],
  ["Pacific/Pago_Pago", "th_TH.UTF-8", "th-TH"],
])("gives the same on a host in %s with %s", (timeZone, LANG, locale) => {
  const flags = ["--conditions=@infill/source", "--import=tsx", "--input-type=module"];
  const output = execFileSync(process.execPath, [...flags, "-e", script], {
    cwd: import.meta.dirname,
    env: { ...process.env, TZ: timeZone, LANG, LC_ALL: LANG },
  });
  expect(JSON.parse(output.toString())).toEqual({
    locale,
    timeZone,
    lines: [
      "Sat 8 March 2031 00:00 UTC / March 8, 2031 / 2031-03-09 / 1930694400 / 3 days ago",
      "Sun 9 March 2031 02:30 UTC / March 9, 2031 / 2031-03-10T02:30:00.000Z / 1930789800 / 2 days ago",
    ],
  });
});
