// Measures the time from a key going down until the frame with the new picture has been painted.

/** @import { Page } from "playwright-core" */

import { cpus } from "node:os";
import { launch, serve, settled } from "./support.js";

const KEYSTROKES = 20;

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
 * Presses `key`. Gives the milliseconds until the new picture is on the screen, and until the
 * tables and the stage before are too.
 * @param {Page} page
 * @param {string} key
 */
async function time(page, key) {
  const watch = await page.evaluateHandle(() => {
    let start = 0;
    addEventListener(
      "keydown",
      (event) => {
        start = event.timeStamp;
      },
      { once: true },
    );
    /** @type {(isDone: () => boolean) => Promise<number>} */
    const painted = (isDone) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!isDone()) return;
          observer.disconnect();
          // A task that is queued in a frame's callback runs after that frame's paint.
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(document.body, { subtree: true, attributeFilter: ["aria-busy"] });
      });
    const old = document.querySelector("#picture .viewport svg");
    const isDrawn = () => !old?.isConnected;
    const isWhole = () => isDrawn() && !document.querySelector('[aria-busy="true"]');
    return { times: Promise.all([painted(isDrawn), painted(isWhole)]) };
  });
  await page.keyboard.press(key);
  const [picture, whole] = await watch.evaluate(({ times }) => times);
  return { picture, whole };
}

/** @param {number[]} times */
function summary(times) {
  const sorted = times.toSorted((a, b) => a - b).map((took) => took.toFixed(0).padStart(4));
  return `${sorted[times.length >> 1]} ${sorted.at(-1)}`;
}

const [browser, server] = await Promise.all([launch(), serve()]);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}, ${KEYSTROKES} keystrokes each: median and worst, in ms`,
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
  const [picture, whole] = [times.map((it) => it.picture), times.map((it) => it.whole)].map(
    summary,
  );
  console.log(`picture ${picture}   whole page ${whole}   ${title.padEnd(23)} ${regex}`);
}
server.stop();
await browser.close();
