// Opening and saving. The browser reads and writes the files, and the command only sees their text.

/** @import { Address, Change } from "./address.js" */
/** @import { Opened, Problem } from "./protocol.js" */

import { selectionOf } from "./address.js";
import { find, make, notify, onButtons } from "./dom.js";
import { ask } from "./server.js";

/**
 * Where the texts of a file go. While comparing, a single one takes a free field, or else the second.
 * @param {Opened} opened
 * @param {Address} address
 * @returns {Partial<Address>}
 */
export function placed({ texts: [text = "", second] }, address) {
  if (second !== undefined) return { view: "compare", first: text, second };
  if (address.view === "explore") return { text };
  return address.first ? { second: text } : { first: text };
}

/**
 * @param {() => Address} current
 * @param {Change} change
 */
export function offerFiles(current, change) {
  /** @param {File | undefined} file */
  const open = async (file) => {
    if (!file) return;
    const { answer, problems } = await ask("open", file);
    if (answer) change(placed(answer, current()));
    else notify(`Cannot open ${file.name}: ${summary(problems)}`);
  };
  const chooser = find("#file", HTMLInputElement);
  chooser.addEventListener("change", async () => {
    await open(chooser.files?.[0]);
    // Or choosing the same file again would be no change.
    chooser.value = "";
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });

  const menu = find("#save", HTMLDetailsElement);
  const close = () => {
    menu.open = false;
    find("summary", HTMLElement, menu).focus();
  };
  onButtons(menu, (format) => {
    close();
    save(current(), format);
  });
  menu.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  addEventListener("click", (event) => {
    if (!event.composedPath().includes(menu)) menu.open = false;
  });
}

/**
 * @param {Address} address
 * @param {string} format
 */
async function save(address, format) {
  const { answer, problems } = await ask("save", { selection: selectionOf(address), format });
  notify(answer ? "" : `Cannot save: ${summary(problems)}`);
  if (!answer) return;
  const href = URL.createObjectURL(new Blob([answer.text], { type: "application/octet-stream" }));
  make("a", { href, download: answer.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Problem[]} problems */
function summary(problems) {
  const errors = problems.filter((problem) => problem.isError);
  return errors.flatMap(({ message, notes }) => [message, ...notes]).join("; ");
}
