// The address is the one state of the page. Controls change it, and the views follow it.

/** @import { Address, Change } from "./address.js" */
/** @import { Start } from "./protocol.js" */

import { BLANK, fields, readAddress, writeAddress } from "./address.js";
import { CompareView } from "./compare.js";
import { fill, find, make, notify, showSwitch } from "./dom.js";
import { EXAMPLES, WELCOME } from "./examples.js";
import { ExploreView } from "./explore.js";
import { offerFiles, placed } from "./files.js";

let address = readAddress();

/** @type {Change} */
function change(changes) {
  // A step means nothing once the walk is another.
  address = { ...address, step: "", ...changes };
  refresh();
  notify("");
  writeAddress(address, Object.keys(changes).join());
}

const views = { explore: new ExploreView(change), compare: new CompareView(change) };

/** @param {unknown} element */
function isField(element) {
  return (
    element instanceof HTMLTextAreaElement ||
    element instanceof HTMLSelectElement ||
    element instanceof HTMLInputElement
  );
}

/** @param {unknown} element @returns {element is HTMLInputElement & { type: "checkbox" }} */
function isCheckbox(element) {
  return element instanceof HTMLInputElement && element.type === "checkbox";
}

/** A control with a name shows the field of that name. */
function refresh() {
  for (const [name, value] of Object.entries(address)) {
    for (const control of document.getElementsByName(name)) {
      if (isCheckbox(control)) control.checked = value !== "";
      else if (isField(control) && control.value !== value) control.value = value;
    }
  }
  showSwitch(find("header .switch", HTMLElement), Object.keys(views), address.view);
  find("#explore", HTMLElement).hidden = address.view !== "explore";
  find("#save", HTMLElement).hidden = address.view !== "explore";
  find("#compare", HTMLElement).hidden = address.view !== "compare";
  views[address.view].refresh(address);
}

addEventListener("input", ({ target }) => {
  if (!isField(target) || !target.name) return;
  const value = isCheckbox(target) ? (target.checked ? "yes" : "") : target.value;
  change(fields([[target.name, value]]));
});

addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.name)
    change(fields([[target.name, target.value]]));
});

addEventListener("popstate", () => {
  address = readAddress();
  refresh();
});

function offerExamples() {
  const menu = find("#examples", HTMLSelectElement);
  for (const [label, group] of Object.entries(EXAMPLES)) {
    menu.append(
      make(
        "optgroup",
        { label },
        Object.keys(group).map((name) => new Option(name)),
      ),
    );
  }
  const examples = new Map(Object.values(EXAMPLES).flatMap((group) => Object.entries(group)));
  menu.addEventListener("change", () => {
    const example = examples.get(menu.value);
    if (example) change({ ...BLANK, ...example });
  });
  // Not at once, or the arrow keys could never get past the first.
  menu.addEventListener("blur", () => {
    menu.value = "";
  });
}

/** @returns {Promise<Address>} What the command line has named. */
async function start() {
  /** @type {Start} */
  const given = await (await fetch("start")).json();
  const texts = given.texts.length > 0 ? placed(given, BLANK) : WELCOME;
  return { ...BLANK, ...texts, syntax: given.syntax ?? "", alphabet: given.alphabet };
}

for (const place of document.querySelectorAll(".reading")) fill(place, "#reading-parts");
offerExamples();
offerFiles(() => address, change);
if (location.hash.length <= 1) {
  address = await start();
  writeAddress(address, "start");
}
refresh();
