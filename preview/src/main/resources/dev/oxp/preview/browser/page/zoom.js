import { element } from "./dom.js";

/** @typedef {{ x: number, y: number, scale: number }} Camera The middle, and pixels to a unit. */

const STEP = 1.3;
const DRAG_PIXELS = 4;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Map<string, Camera>} Where the user has put each drawing, by its id. */
const cameras = new Map();
/** @type {WeakMap<Element, Zoom>} */
const zooms = new WeakMap();

/**
 * Pans and zooms a drawing. Its `--unit` is the size of a pixel, for what must not grow, and it
 * gets a `zoom` event at each change. `data-scale="least most"` bounds the scale that it starts at.
 */
class Zoom {
  #svg;
  #whole;

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.#svg = svg;
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.#whole = { x, y, width: width || 1, height: height || 1 };
    const frame = element("div", { class: "frame" });
    svg.replaceWith(frame);
    frame.append(
      svg,
      zoomButtons((key) => this.#press(key)),
    );
    this.#listen();
    new ResizeObserver(() => {
      this.#apply();
    }).observe(frame);
    this.#apply();
  }

  get camera() {
    return cameras.get(this.#svg.id) ?? this.#first();
  }

  /** @param {Partial<Camera>} change */
  move(change) {
    cameras.set(this.#svg.id, { ...this.camera, ...change });
    this.#apply();
  }

  /**
   * Brings a part into sight, if it is not.
   * @param {Element} part
   * @param {"x" | "both"} axes
   */
  bringIn(part, axes = "both") {
    const box = part.getBoundingClientRect();
    const seen = this.#svg.getBoundingClientRect();
    const dx = (box.left + box.right - seen.left - seen.right) / 2;
    const dy = (box.top + box.bottom - seen.top - seen.bottom) / 2;
    if (2 * Math.abs(dx) + box.width > seen.width || 2 * Math.abs(dy) + box.height > seen.height) {
      this.#pan(dx, axes === "x" ? 0 : dy);
    }
  }

  #fitted() {
    const { x, y, width, height } = this.#whole;
    const scale = Math.min(this.#svg.clientWidth / width, this.#svg.clientHeight / height) || 1;
    return { x: x + width / 2, y: y + height / 2, scale };
  }

  /** What is too large to read whole starts at its top. */
  #first() {
    const fitted = this.#fitted();
    const [least = 0, most = Infinity] = this.#svg.dataset.scale?.split(" ").map(Number) ?? [];
    const scale = Math.min(Math.max(fitted.scale, least), most);
    const y = Math.min(fitted.y, this.#whole.y + this.#svg.clientHeight / scale / 2);
    return { x: fitted.x, y, scale };
  }

  #apply() {
    if (!this.#svg.isConnected) return;
    const { x, y, scale } = this.camera;
    const [width, height] = [this.#svg.clientWidth / scale, this.#svg.clientHeight / scale];
    this.#svg.setAttribute("viewBox", [x - width / 2, y - height / 2, width, height].join(" "));
    this.#svg.style.setProperty("--unit", `${1 / scale}px`);
    this.#svg.dispatchEvent(new Event("zoom"));
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  #pan(dx, dy) {
    const { x, y, scale } = this.camera;
    this.move({ x: x + dx / scale, y: y + dy / scale });
  }

  /**
   * Zooms about a point, given in pixels from the middle.
   * @param {number} factor
   */
  #zoom(factor, dx = 0, dy = 0) {
    const { x, y, scale: old } = this.camera;
    const fitted = this.#fitted().scale;
    const scale = Math.min(Math.max(old * factor, Math.min(old, fitted / 4)), fitted * 500);
    this.move({ x: x + dx / old - dx / scale, y: y + dy / old - dy / scale, scale });
  }

  /** @param {string} key */
  #press(key) {
    const arrow = ARROWS[key];
    if (arrow) this.#pan(arrow[0] * 60, arrow[1] * 60);
    else if (key === "+" || key === "=") this.#zoom(STEP);
    else if (key === "-") this.#zoom(1 / STEP);
    else if (key === "0") this.move(this.#fitted());
    else return false;
    return true;
  }

  #listen() {
    const svg = this.#svg;
    svg.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && this.#press(event.key)) event.preventDefault();
    });
    svg.addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target !== svg && target.matches(":focus-visible")) {
        this.bringIn(target);
      }
    });
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { left, right, top, bottom } = svg.getBoundingClientRect();
      const factor = STEP ** -Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode ? 3 : 100)));
      this.#zoom(factor, event.clientX - (left + right) / 2, event.clientY - (top + bottom) / 2);
    });
    /** @type {PointerEvent | undefined} */
    let last;
    let isDrag = false;
    svg.addEventListener("pointerdown", (event) => {
      last = event;
      isDrag = false;
    });
    svg.addEventListener("pointermove", (event) => {
      if (!last || !event.buttons) return;
      const [dx, dy] = [last.clientX - event.clientX, last.clientY - event.clientY];
      if (!isDrag && Math.hypot(dx, dy) < DRAG_PIXELS) return;
      // With the pointer captured, the click that ends a drag hits no part of the drawing.
      svg.setPointerCapture(event.pointerId);
      isDrag = true;
      last = event;
      this.#pan(dx, dy);
    });
    svg.addEventListener("pointerup", () => (last = undefined));
  }
}

/** @param {SVGSVGElement} svg */
export function makeZoomable(svg) {
  zooms.set(svg, new Zoom(svg));
}

/** @param {Element} part The drawing, or anything in it. */
export function zoomOf(part) {
  return zooms.get(part.closest("svg.zoomable") ?? part);
}

export function forgetZooms() {
  cameras.clear();
}

/**
 * Buttons that stand for the keys +, - and 0.
 * @param {(key: string) => unknown} press
 */
export function zoomButtons(press) {
  /** @type {(key: string, text: string, label: string) => HTMLElement} */
  const button = (key, text, label) => {
    const made = element("button", { "aria-label": label, title: label }, text);
    made.addEventListener("click", () => press(key));
    return made;
  };
  return element(
    "div",
    { class: "zoom-buttons" },
    button("+", "+", "Zoom in"),
    button("-", "−", "Zoom out"),
    button("0", "Fit", "Show all of it"),
  );
}
