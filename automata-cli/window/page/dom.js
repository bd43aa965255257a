// Finding and making elements. Text only ever enters the page as text nodes.

/**
 * The element that `selector` finds, which the page is known to have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`the page has no ${selector}`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} [children]
 */
export function make(tag, properties, children = []) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) element.append(child);
  return element;
}

/**
 * Fills `element` with a copy of a template.
 * @param {Element} element
 * @param {string} template
 */
export function fill(element, template) {
  element.append(find(template, HTMLTemplateElement).content.cloneNode(true));
}

/**
 * Calls `act` with the value of each button in `element` that is pressed.
 * @param {Element} element
 * @param {(value: string) => void} act
 */
export function onButtons(element, act) {
  for (const button of element.querySelectorAll("button")) {
    button.addEventListener("click", () => act(button.value));
  }
}

/**
 * Gives `element` the colour of a number, or none.
 * @param {HTMLElement | SVGElement} element
 * @param {number | null} number
 */
export function tint(element, number) {
  element.classList.toggle("tinted", number !== null);
  element.style.setProperty("--tint", number === null ? null : String(number));
}

/**
 * Says yes or no, in words and by a sign as well as by colour.
 * @param {Element} element
 * @param {string} text
 * @param {boolean} isYes
 */
export function showVerdict(element, text, isYes) {
  element.textContent = text;
  element.classList.toggle("yes", isYes);
}

/**
 * Offers only the buttons of a switch that are `offered`, and presses the one that is `chosen`.
 * @param {Element} element
 * @param {string[]} offered
 * @param {string} chosen
 */
export function showSwitch(element, offered, chosen) {
  for (const button of element.querySelectorAll("button")) {
    button.hidden = !offered.includes(button.value);
    button.ariaPressed = String(button.value === chosen);
  }
}

/**
 * Scrolls `scroller`, and nothing round it, until `element` is in sight.
 * @param {Element} scroller
 * @param {Element} element
 */
export function reveal(scroller, element) {
  const [outer, inner] = [scroller.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top + 24 || inner.bottom > outer.bottom) {
    scroller.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}

/**
 * Tells of a failure that belongs to no field. The empty text takes it back.
 * @param {string} message
 */
export function notify(message) {
  find("#notice", HTMLElement).textContent = message;
}
