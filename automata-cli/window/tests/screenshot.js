// Takes the screenshot of the README again.

import { chooseExample, inRepository, launch, serve } from "./support.js";

const [browser, server] = await Promise.all([launch(), serve()]);
const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
await page.goto(server.url);
await chooseExample(page, "Keywords, and a fall-back");
await page.getByRole("button", { name: "Number" }).first().click();
await page.screenshot({ path: inRepository("docs/images/explore.png") });
server.stop();
await browser.close();
