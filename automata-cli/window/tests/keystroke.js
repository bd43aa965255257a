// Measures the time from a key going down until the frame with the new picture has been painted.

/** @import { Page } from "playwright-core" */

import { cpus } from "node:os";
import { launch, serve, settled } from "./support.js";

const KEYSTROKES = 30;

/** Regexes of about 50 states at their stage, from a chain to a tangle. */
const CASES = [
  [
    "minimal",
    "(jan|feb|mar|apr|may|june?|july?|aug|sept?|oct|nov|dec) [0-9]{1,2}, [0-9]{4} at [0-9]{2}:[0-9]{2}:[0-9]{2} (utc|gmt)",
  ],
  ["minimal", "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9]{12}"],
  ["minimal", "(a|b)*a(a|b){4}c{18}"],
  ["minimal", "(a|b)*a(a|b){5}"],
  ["nfa", "(a|b)*a(a|b){7}"],
].map(([stage = "", regex = ""]) => ({ stage, regex }));

/**
 * Presses `key`, and gives the milliseconds until the picture has changed on the screen.
 * @param {Page} page
 * @param {string} key
 */
async function time(page, key) {
  const watch = await page.evaluateHandle(() => {
    const viewport = document.querySelector("#picture .viewport") ?? document;
    let start = 0;
    addEventListener(
      "keydown",
      (event) => {
        start = event.timeStamp;
      },
      { once: true },
    );
    /** @type {Promise<number>} */
    const took = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        // A task that is queued in a frame's callback runs after that frame's paint.
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(viewport, { childList: true });
    });
    return { took };
  });
  await page.keyboard.press(key);
  const took = await watch.evaluate(({ took }) => took);
  await settled(page);
  return took;
}

const [browser, server] = await Promise.all([launch(), serve()]);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}, ${KEYSTROKES} keystrokes each`,
);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
for (const { stage, regex } of CASES) {
  // A last `x` is typed and deleted in turn, so each key gives another automaton than the one shown.
  await page.goto(`${server.url}#${new URLSearchParams({ text: regex, stage, input: "ab" })}`);
  await settled(page);
  await page.locator("#text").press("Control+End");
  const title = await page.locator("#picture .title").innerText();
  const times = [];
  for (let count = 0; count < KEYSTROKES; count++)
    times.push(await time(page, count % 2 ? "Backspace" : "x"));
  times.sort((a, b) => a - b);
  const [median, worst] = [times[KEYSTROKES / 2], times.at(-1)].map((took) =>
    took?.toFixed(0).padStart(4),
  );
  console.log(`median ${median} ms  worst ${worst} ms  ${title.padEnd(23)} ${regex}`);
}
server.stop();
await browser.close();
