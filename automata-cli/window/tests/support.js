// The command, and a headless Chromium to look at its page.

/** @import { Page } from "playwright-core" */

import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @param {string} path */
export function inRepository(path) {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

/**
 * Starts the binary that `AUTOMATA` names, or else the debug build.
 * @param {string[]} args
 */
export async function serve(...args) {
  const binary = process.env.AUTOMATA ?? inRepository("target/debug/automata");
  const server = spawn(binary, ["explore", "--no-open", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const stop = () => void server.kill();
  process.once("exit", stop);
  for await (const url of createInterface(server.stdout)) return { url, stop };
  throw new Error(`${binary} printed no URL`);
}

/** Starts the browser that `CHROMIUM` names, or else the one on the path. It can reach no other host. */
export function launch() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("install Chromium, or name it in CHROMIUM");
  const args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}

/** @param {Page} page It has had all its answers. */
export async function settled(page) {
  await page.locator("#explore:not([hidden]), #compare:not([hidden])").waitFor();
  await page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function chooseExample(page, name) {
  await page.getByLabel("Examples").selectOption(name);
  await settled(page);
}
