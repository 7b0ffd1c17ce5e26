// Types at the end of a 50 kB email, and prints the processor time of the page's main thread.
import { startSite } from "./site.js";

const SECTION = `<table role="presentation" width="100%" style="border-collapse:collapse;font-family:Arial,sans-serif">
  <tr><td style="padding:16px 24px;color:#333333">Dear {{ customer.nick ?? customer.name }},</td></tr>
  {{#each items as item}}
  <tr><td style="padding:8px 24px">{{ item.title | truncate(40) }}</td><td>{{ item.price | currency("EUR") }}</td></tr>
  {{/each}}
  {{#if status == "paid"}}<tr><td style="padding:8px 24px">We will write again when it ships.</td></tr>{{/if}}
</table>
`;
const doc = `${SECTION.repeat(Math.ceil(50_000 / SECTION.length))}‸`;
const PROSE = " Thank you again for shopping with us this week";
const TOKENS = '{{ customer.name | upper }}{{ total | currency("EUR") }}';

const { browser, home, stop } = await startSite();
const page = await browser.newPage();
await page.goto(home);
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });

/** The milliseconds that the page works during an action and the wait after it. */
async function cost(action, wait) {
  const spent = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  };
  const before = await spent();
  await action();
  await page.waitForTimeout(wait);
  return (await spent()) - before;
}

/** The median and the slowest key, at the pace of a typist. */
async function costOfKeys(keys) {
  const times = [];
  for (const key of keys) times.push(await cost(() => page.keyboard.type(key), 150));
  times.sort((a, b) => a - b);
  return `${times[times.length >> 1].toFixed()} / ${times.at(-1).toFixed()}`;
}

async function measure(options) {
  await page.evaluate((all) => window.mount(all), { doc, ...options });
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(TOKENS + PROSE, { delay: 20 });
  await page.waitForTimeout(1000);
  return {
    "key in a sentence": await costOfKeys(PROSE),
    "key in a token": await costOfKeys(TOKENS),
    "pause after": (await cost(() => {}, 600)).toFixed(),
  };
}

try {
  console.log(`${doc.length} characters, ${doc.split("{{").length - 1} tags; milliseconds`);
  console.table({
    "CodeMirror alone": await measure({ isPlain: true }),
    "with infillEditor": await measure({}),
    "CodeMirror with HTML": await measure({ isPlain: true, isFull: true }),
    "with HTML and infillEditor": await measure({ isFull: true }),
  });
} finally {
  await stop();
}
