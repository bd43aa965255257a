// Pan and zoom of an SVG, through its view box.

/** A small picture is enlarged no further than this to fit. */
const LARGEST_FIT = 1.3;
const LARGEST = 6;

export class Camera {
  #viewport;
  /** @type {SVGSVGElement | null} */
  #svg = null;
  /** Of the viewport. To ask for it after a change would cost a layout of the page. */
  #size = { width: 1, height: 1 };
  #whole = new DOMRect();
  /** The middle of what is seen, in the picture's units, and the pixels that one of those takes. */
  #view = { x: 0, y: 0, scale: 1 };
  #isFitted = true;
  /** @type {Map<number, PointerEvent>} */
  #pointers = new Map();

  /** @param {HTMLElement} viewport */
  constructor(viewport) {
    this.#viewport = viewport;
    const onResize = () => {
      this.#size = { width: viewport.clientWidth, height: viewport.clientHeight };
      if (this.#isFitted) this.fit();
      else this.#apply();
    };
    new ResizeObserver(onResize).observe(viewport);
    viewport.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    viewport.addEventListener("pointerdown", (event) => {
      // The corner of the viewport itself changes its height.
      if (event.button === 0 && event.target !== viewport)
        this.#pointers.set(event.pointerId, event);
    });
    addEventListener("pointermove", (event) => this.#onMove(event));
    addEventListener("pointerup", (event) => this.#pointers.delete(event.pointerId));
    addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
  }

  /** @param {SVGSVGElement | null} svg */
  aimAt(svg) {
    this.#svg = svg;
    const box = svg?.viewBox.baseVal;
    if (box) this.#whole = new DOMRect(box.x, box.y, box.width, box.height);
    this.fit();
  }

  fit() {
    const { x, y, width, height } = this.#whole;
    this.#view = { x: x + width / 2, y: y + height / 2, scale: this.#fittingScale() };
    this.#isFitted = true;
    this.#apply();
  }

  /**
   * Moves the picture by so many pixels.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.#view.x -= right / this.#view.scale;
    this.#view.y -= down / this.#view.scale;
    this.#isFitted = false;
    this.#apply();
  }

  /**
   * @param {number} factor
   * @param {MouseEvent} [pointer] What is under it stays in place. By default the middle does.
   */
  zoom(factor, pointer) {
    const { x, y, width, height } = this.#viewport.getBoundingClientRect();
    const right = pointer ? pointer.clientX - x - width / 2 : 0;
    const down = pointer ? pointer.clientY - y - height / 2 : 0;
    this.pan(-right, -down);
    const scale = Math.max(this.#view.scale * factor, this.#fittingScale() / 2);
    this.#view.scale = Math.min(scale, LARGEST);
    this.pan(right, down);
  }

  /** @param {Element} part It comes to the middle, unless it is in sight. */
  follow(part) {
    if (this.#isFitted) return;
    const [outer, inner] = [this.#viewport.getBoundingClientRect(), part.getBoundingClientRect()];
    const isSeen = inner.left >= outer.left && inner.right <= outer.right;
    if (isSeen && inner.top >= outer.top && inner.bottom <= outer.bottom) return;
    this.pan(
      outer.x - inner.x + (outer.width - inner.width) / 2,
      outer.y - inner.y + (outer.height - inner.height) / 2,
    );
  }

  #fittingScale() {
    const { width, height } = this.#whole;
    return Math.min(this.#size.width / width, this.#size.height / height, LARGEST_FIT) || 1;
  }

  #apply() {
    const { x, y, scale } = this.#view;
    const [width, height] = [this.#size.width / scale, this.#size.height / scale];
    this.#svg?.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    if (!this.#svg) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels / 400), event);
  }

  /**
   * One pointer drags. Two pinch.
   * @param {PointerEvent} event
   */
  #onMove(event) {
    const earlier = this.#pointers.get(event.pointerId);
    if (!earlier) return;
    this.#pointers.set(event.pointerId, event);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      /** @param {PointerEvent} pointer */
      const distance = ({ clientX, clientY }) =>
        Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1;
      this.zoom(distance(event) / distance(earlier), other);
    } else {
      this.pan(event.clientX - earlier.clientX, event.clientY - earlier.clientY);
    }
  }
}
