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
const KEYS = 'Thanks again, {{ customer.name | upper }}. You paid {{ total | currency("EUR") }}.\n';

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

async function measure(options) {
  await page.evaluate((all) => window.mount(all), { doc, ...options });
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(KEYS, { delay: 20 });
  await page.waitForTimeout(1000);
  const keys = [];
  for (const key of KEYS) keys.push(await cost(() => page.keyboard.type(key), 150));
  keys.sort((a, b) => a - b);
  const pause = await cost(() => {}, 600);
  const round = (time) => Number(time.toFixed(1));
  return {
    "median key": round(keys[keys.length >> 1]),
    "slowest key": round(keys.at(-1)),
    "pause after": round(pause),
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
