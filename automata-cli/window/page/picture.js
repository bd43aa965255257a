// A picture that the command has drawn, whose states can be lit and pointed at.

/** @import { Drawing, Lit, StateInfo } from "./protocol.js" */

import { Camera } from "./camera.js";
import { fill, find, make, onButtons, tint } from "./dom.js";

const ZOOM = 1.4;
const PAN = 60;

/** @type {Record<string, [right: number, down: number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Record<string, string>} */
const ZOOM_KEYS = { "+": "in", "=": "in", "-": "out", 0: "fit" };

export class Picture {
  figure;
  /** @type {(state: StateInfo | null) => void} */
  onPoint = () => {};
  #viewport;
  #camera;
  /** @type {Drawing | null} */
  #drawing = null;
  /** @type {Map<string, SVGGElement>} States by `id`, arrows by `from,to`, and starts by `,to`. */
  #parts = new Map();
  /** @type {StateInfo | null} */
  #pointed = null;

  /** @param {string} selector */
  constructor(selector) {
    this.figure = find(selector, HTMLElement);
    fill(this.figure, "#picture-parts");
    this.#viewport = find(".viewport", HTMLElement, this.figure);
    this.#camera = new Camera(this.#viewport);
    onButtons(this.figure, (how) => this.#zoom(how));
    this.#viewport.addEventListener("keydown", (event) => this.#onKey(event));
    this.#viewport.addEventListener("pointerover", ({ target }) => {
      const state = target instanceof Element ? target.closest(".state") : null;
      this.point(state ? Number(state.getAttribute("data-state")) : null);
    });
    this.#viewport.addEventListener("mouseleave", () => this.point(null));
    this.#viewport.addEventListener("blur", () => this.point(null));
  }

  /**
   * @param {Drawing | null} drawing
   * @param {string} prefix It goes before the title.
   * @param {string} [blank] What is said if there is no drawing.
   */
  show(drawing, prefix, blank = "") {
    const isSame = drawing?.svg && drawing.svg === this.#drawing?.svg;
    this.point(null);
    this.#drawing = drawing;
    const title = drawing ? prefix + drawing.title : "Picture";
    find(".title", HTMLElement, this.figure).textContent = title;
    this.#viewport.ariaLabel = title;
    if (isSame) return;

    const svg = drawing?.svg ? parse(drawing.svg) : null;
    this.#viewport.replaceChildren(svg ?? make("p", {}, [drawing?.excuse ?? blank]));
    find(".zoom", HTMLElement, this.figure).hidden = !svg;
    this.#parts.clear();
    for (const part of svg?.querySelectorAll("g") ?? []) {
      const { state, from, to } = part.dataset;
      if (state ?? to) this.#parts.set(state ?? `${from ?? ""},${to}`, part);
    }
    this.#camera.aimAt(svg);
  }

  /** @param {Lit | undefined} lit */
  light(lit) {
    this.#mark("lit", lit ? keysOf(lit) : []);
    const state = this.#parts.get(String(lit?.states.at(-1)));
    if (state) this.#camera.follow(state);
  }

  /** @param {Lit[] | null} reached All else fades. With none, nothing does. */
  fadeAllBut(reached) {
    const kept = new Set(reached?.flatMap(keysOf));
    const faded = [...this.#parts.keys()].filter((key) => !kept.has(key.replace(/^,/, "")));
    this.#mark("unreached", reached ? faded : []);
  }

  /** @param {number[][]} blocks Each state gets the number and the colour of its block. */
  partition(blocks) {
    for (const badge of this.#viewport.querySelectorAll(".block")) badge.remove();
    for (const state of this.#viewport.querySelectorAll("g")) {
      if (state.classList.contains("tinted")) tint(state, null);
    }
    blocks.forEach((block, index) => {
      for (const state of block.flatMap((id) => this.#parts.get(String(id)) ?? [])) {
        tint(state, index);
        state.append(badge(find("ellipse", SVGEllipseElement, state), index + 1));
      }
    });
  }

  /** @param {number[]} states They are what a state of another picture stands for. */
  single(states) {
    this.#mark("pointed", states.map(String));
  }

  /** @param {number | null} id */
  point(id) {
    const state = this.#drawing?.states.find((state) => state.id === id) ?? null;
    if (state === this.#pointed) return;
    this.#pointed = state;
    this.single(state ? [state.id] : []);
    const text = state?.description ?? "";
    Object.assign(find(".description", HTMLElement, this.figure), {
      textContent: text,
      title: text,
    });
    this.onPoint(state);
  }

  /**
   * @param {string} className
   * @param {string[]} keys
   */
  #mark(className, keys) {
    const marked = new Set(keys);
    for (const [key, part] of this.#parts) part.classList.toggle(className, marked.has(key));
  }

  /** @param {string} how */
  #zoom(how) {
    if (how === "fit") this.#camera.fit();
    else this.#camera.zoom(how === "in" ? ZOOM : 1 / ZOOM);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || zoom)) return;
    event.preventDefault();
    if (zoom) this.#zoom(zoom);
    else if (arrow && event.shiftKey) this.#camera.pan(-arrow[0] * PAN, -arrow[1] * PAN);
    else if (arrow) this.#pointAtNext(arrow[0] + arrow[1]);
  }

  /** @param {number} direction */
  #pointAtNext(direction) {
    const states = this.#drawing?.states ?? [];
    const place = this.#pointed ? states.indexOf(this.#pointed) + direction : 0;
    const id = states.at(place % states.length)?.id ?? null;
    this.point(id);
    const part = this.#parts.get(String(id));
    if (part) this.#camera.follow(part);
  }
}

/** @param {Lit} lit */
function keysOf({ states, edges }) {
  return [...states, ...edges].map(String);
}

/**
 * The page gives the picture its background and its title.
 * @param {string} text
 */
function parse(text) {
  const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
  const svg = document.adoptNode(find("svg", SVGSVGElement, parsed));
  for (const part of svg.querySelectorAll("title, rect")) part.remove();
  svg.ariaHidden = "true";
  return svg;
}

/**
 * @param {SVGEllipseElement} rim
 * @param {number} number
 */
function badge({ cx, cy, ry }, number) {
  const text = document.createElementNS("http://www.w3.org/2000/svg", "text");
  text.setAttribute("class", "block");
  text.setAttribute("x", String(cx.baseVal.value));
  text.setAttribute("y", String(cy.baseVal.value + ry.baseVal.value + 14));
  text.textContent = `#${number}`;
  return text;
}
