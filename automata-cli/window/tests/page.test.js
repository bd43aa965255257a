// The page, as a user works it.

/** @import { BrowserContextOptions, Page } from "playwright-core" */
/** @import { TestContext } from "node:test" */

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import axe from "axe-core";
import { EXAMPLES } from "../page/examples.js";
import { chooseExample, launch, serve, settled } from "./support.js";

// The time that an answer takes is for the benchmark to show.
const [browser, server] = await Promise.all([launch(), serve("--timeout", "100")]);
after(async () => {
  server.stop();
  await browser.close();
});

/**
 * Opens the page. The test fails if a script does, or if anything is asked of another host.
 * @param {TestContext} t
 * @param {Record<string, string>} [address]
 * @param {BrowserContextOptions} [options]
 */
async function open(t, address = {}, options = {}, url = server.url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("console", (it) => it.text().includes("Content Security") && faults.push(it.text()));
  page.on("request", (it) => it.url().includes(url.slice(0, -1)) || faults.push(it.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(`${url}#${new URLSearchParams(address)}`);
  await settled(page);
  return page;
}

/** @type {(page: Page, label: string, text: string) => Promise<void>} */
async function type(page, label, text) {
  await page.getByRole("textbox", { name: label }).first().fill(text);
  await settled(page);
}

/** @type {(page: Page, name: string) => Promise<void>} */
async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).first().click();
  await settled(page);
}

/** @type {(page: Page, selector: string, ...expected: string[]) => Promise<void>} */
async function shows(page, selector, ...expected) {
  assert.deepEqual(await page.locator(selector).allTextContents(), expected);
}

test("the picture follows the text, and a mistake is underlined where it is", async (t) => {
  const page = await open(t);
  await shows(page, "#picture .state", "q1", "q2", "q3");
  await type(page, "Regex", "😀a(b");
  await shows(page, "#explore .marks .error", "(");
  assert.match(await page.locator("#text-problems").innerText(), /Error: unclosed group/);
  await type(page, "Regex", "a∪b");
  await shows(page, "#explore .marks .warning", "∪");
  await press(page, "Use the textbook syntax");
  await shows(page, "#picture .state", "q1", "q2");
  await shows(page, "#text-problems li");
});

test("each stage has a picture and a table, and a state shows what it stands for", async (t) => {
  const page = await open(t, { text: "<letter>.(<letter>|<digit>)*" });
  const sizes = {
    "Syntax tree": 8,
    NFA: 10,
    "Without ε": 4,
    Positions: 4,
    "Minimal DFA": 2,
    Subsets: 4,
  };
  for (const [stage, size] of Object.entries(sizes)) {
    await press(page, stage);
    assert.equal(await page.locator("#picture .state").count(), size, stage);
    assert.equal(
      await page.locator("#work table").first().locator("tbody tr").count(),
      size,
      stage,
    );
  }
  await type(page, "Regex", "(a|b)*ab");
  await page.getByLabel("Construction").selectOption("followpos");
  await settled(page);
  await page.locator("#picture .state", { hasText: "B" }).hover();
  await shows(page, "#before .state.pointed", "1", "2", "3", "4");
  assert.match(
    await page.locator("#picture .description").innerText(),
    /^B stands for \{1,2,3,4\}/,
  );
});

test("an input is stepped through, forwards and back", async (t) => {
  const page = await open(t, { text: "a*ba" });
  await type(page, "Input", "aba");
  await shows(page, "#outcome", "accepted");
  await shows(page, "#picture .lit", "a", "q3");
  await press(page, "Step back");
  await shows(page, "#picture .lit", "b", "q2");
  await shows(page, ".marks .current", "b");
  await press(page, "First step");
  await press(page, "Step forward");
  await shows(page, "#picture .lit", "a", "q1");
  await press(page, "NFA");
  await press(page, "Accepting path");
  assert.equal(await page.locator("#picture .state.accepting.lit").count(), 1);
  await type(page, "Input", "abb");
  await shows(page, "#outcome", "rejected");
  await shows(page, "#stepper .caption", "No path accepts this input.");
});

test("the subset construction and the minimization are stepped through", async (t) => {
  const page = await open(t, { text: "(a|b)*ab", stage: "dfa" });
  await press(page, "Subset construction");
  await shows(page, "#picture .state:not(.unreached)", "A");
  await press(page, "Step forward");
  await shows(page, "#picture .state:not(.unreached)", "A", "B");
  await press(page, "Minimal DFA");
  await press(page, "Minimization");
  await shows(page, "#before .state", "A#1", "B#1", "C#1", "D#2");
  await press(page, "Last step");
  await shows(page, "#before .state", "A#1", "B#2", "C#1", "D#3");
});

test("a sample is coloured by token, with the rule behind each", async (t) => {
  const page = await open(t);
  await chooseExample(page, "Keywords, and a fall-back");
  await type(page, "Input", "in 1..x?");
  await shows(page, ".marks .tinted", "in", "1", "..", "x");
  await shows(page, ".marks .error", "?");
  await press(page, "Number");
  await shows(page, ".marks .current", '[0-9]+("."[0-9]+)?', "1");
  assert.match(await page.locator("#tokens tr.lit").innerText(), /line 6.*falls back/s);
  await page.getByLabel("Fold keywords").check();
  await settled(page);
  assert.equal(await page.locator("#picture .state", { hasText: "Name" }).count(), 1);
  await press(page, "Rust");
  assert.match(await page.getByLabel("Generated Rust").innerText(), /pub enum Token/);
});

test("two are compared, from the command line, the fields or a file", async (t) => {
  const { url, stop } = await serve("a*", "a+");
  t.after(stop);
  const page = await open(t, {}, {}, url);
  await shows(page, "#verdict, #witness", "not equivalent", "ε, the empty word");
  await type(page, "Second", "(aa?)*");
  await shows(page, "#verdict", "equivalent");
  await type(page, "First", "(a+b)*");
  await type(page, "Second", "(a*b*)*");
  await press(page, "Use the textbook syntax");
  await shows(page, "#verdict", "equivalent");
  await page.goBack();
  const file = { name: "two.txt", mimeType: "text/plain", buffer: Buffer.from("a*b\r\na?b\r\n") };
  await page.getByLabel("Open a file").setInputFiles(file);
  await page.getByRole("button", { name: '"aab"' }).click();
  await settled(page);
  assert.equal(await page.getByRole("textbox", { name: "Second" }).inputValue(), "a?b");
  await shows(page, "#compare .state.lit", "q2", "q2");
  assert.match(await page.locator("#judgement .caption").innerText(), /accepted\.\n.*no move on a/);
});

test("what is saved opens again", async (t) => {
  const page = await open(t, { text: "a(a|bb)*" });
  /** @param {string} format */
  const save = async (format) => {
    await page.getByText("Save as").click();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, format)]);
    return download.path();
  };
  assert.match(await readFile(await save("SVG picture"), "utf8"), /^<svg /);
  assert.match(await readFile(await save("DOT, for Graphviz"), "utf8"), /^digraph /);
  const kinds = {
    "JFLAP file": "a JFLAP file",
    "Automaton file": "an automaton",
    "Grammar file": "a grammar",
  };
  for (const [format, kind] of Object.entries(kinds)) {
    await page.getByLabel("Open a file").setInputFiles(await save(format));
    await page.locator("#kind", { hasText: kind }).waitFor();
    await shows(page, "#picture .state", "q1", "q2", "q3");
  }
  await page.getByText("Save as").click();
  await press(page, "Rust lexer");
  await page.getByRole("alert").getByText("only a rule file").waitFor();
});

test("reload and Back restore what was there", async (t) => {
  const page = await open(t, { text: "a" });
  await type(page, "Regex", "a&b#%+ é");
  await press(page, "NFA");
  await page.reload();
  await settled(page);
  await shows(page, "#picture .title", "NFA: 16 states");
  assert.equal(await page.locator("#text").inputValue(), "a&b#%+ é");
  await page.goBack();
  await page.getByText("Minimal DFA: 8 states").first().waitFor();
  await page.goBack();
  await page.getByText("Minimal DFA: 2 states").first().waitFor();
});

test("a regex that explodes gets its limit's message, and newer input wins", async (t) => {
  const page = await open(t, { text: "a" });
  await page.locator("#text").fill("[ab]*a[ab]{41}");
  await type(page, "Regex", "abc");
  await shows(page, "#picture .title", "Minimal DFA: 4 states");
  await type(page, "Regex", "[ab]*a[ab]{40}");
  assert.match(await page.locator("#text-problems").innerText(), /the limit states is 150000/);
  await press(page, "NFA");
  await shows(page, "#text-problems li");
  await type(page, "Regex", "a{300}");
  assert.match(await page.locator("#picture .viewport").innerText(), /too large to draw/);
});

test("users' text stays text", async (t) => {
  const name = "<img/src=x/onerror=alert(1)>&amp;]]>";
  const text = `<StartState>\n${name}\n</StartState>\n<Transitions>\n${name} <b>x ${name}\n</Transitions>`;
  const page = await open(t, { text, stage: "nfa", input: name });
  await shows(page, "#picture .state", name);
  await type(page, "Regex", `%%\n${name} ${name}\n"<b>" ${name}`);
  assert.notEqual(await page.locator("#text-problems li").count(), 0);
  await shows(page, "main :is(img, b)");
});

test("the picture is worked by mouse and by keyboard", async (t) => {
  const page = await open(t, { text: "(a|b)*ab", input: "ab" });
  const picture = page.getByRole("application", { name: /^Minimal DFA/ });
  const state = async () =>
    (await page.locator("#picture .state").first().boundingBox()) ?? assert.fail();
  const fitted = await state();
  await picture.hover();
  await page.mouse.down();
  await page.mouse.move(0, 0);
  await page.mouse.up();
  assert.ok((await state()).x < fitted.x - 100);
  await picture.press("+");
  assert.ok((await state()).width > fitted.width * 1.3);
  await picture.press("0");
  assert.deepEqual(await state(), fitted);
  await picture.press("ArrowRight");
  await shows(page, "#before .state.pointed", "A", "C");
  await page.getByRole("slider", { name: "Step" }).press("ArrowLeft");
  await shows(page, "#picture .state.lit", "q2");
});

test("every example opens, and is drawn", async (t) => {
  const page = await open(t);
  for (const name of Object.values(EXAMPLES).flatMap(Object.keys)) {
    await chooseExample(page, name);
    const problems = await page.locator(".problems li:visible").allTextContents();
    const expected = name.startsWith("Eight")
      ? ["Warning: the state D is unreachable, and is left out"]
      : [];
    assert.deepEqual(problems, expected, name);
    assert.notEqual(await page.locator(".state:visible").count(), 0, name);
  }
});

for (const [colorScheme, width] of /** @type {const} */ ([
  ["light", 1280],
  ["dark", 360],
])) {
  test(`in ${colorScheme} at ${width} pixels, all fits and is labelled and legible`, async (t) => {
    const page = await open(t, {}, { colorScheme, viewport: { width, height: 900 } });
    await page.evaluate(axe.source);
    for (const example of ["Nested comments, by modes", "Nearly the same"]) {
      await chooseExample(page, example);
      /** @type {axe.AxeResults} */
      const { violations } = await page.evaluate("axe.run()");
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    }
  });
}
