/** @import { Vector } from "./types.js" */

const HALF_ANGLE = (15 * Math.PI) / 180;
const HOME = { yaw: -128, pitch: 24, zoom: 1, x: 0, y: 0 };
const DEGREES_PER_PIXEL = 0.4;

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Circles the ship, by mouse, finger or keys. */
export class Camera {
  #pose = { ...HOME };
  /** @type {{ centre: Vector, radius: number }} */
  #framed = { centre: [0, 0, 0], radius: 0 };
  #whole = this.#framed;
  #canvas;
  #changed;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {AbortSignal} signal
   * @param {() => void} changed
   */
  constructor(canvas, signal, changed) {
    this.#canvas = canvas;
    this.#changed = changed;
    /**
     * @template {keyof HTMLElementEventMap} K
     * @param {K} type
     * @param {(event: HTMLElementEventMap[K]) => void} listener
     */
    const on = (type, listener) => {
      canvas.addEventListener(type, listener, { signal, passive: false });
    };
    let last = { x: 0, y: 0 };
    on("pointerdown", ({ pointerId, clientX, clientY }) => {
      canvas.setPointerCapture(pointerId);
      last = { x: clientX, y: clientY };
    });
    on("pointermove", ({ pointerId, clientX, clientY, shiftKey, buttons }) => {
      if (!canvas.hasPointerCapture(pointerId)) return;
      this.#drag(clientX - last.x, clientY - last.y, shiftKey || buttons > 1);
      last = { x: clientX, y: clientY };
    });
    on("contextmenu", (event) => {
      event.preventDefault();
    });
    on("wheel", (event) => {
      event.preventDefault();
      this.#zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)));
    });
    on("keydown", (event) => {
      if (
        !event.ctrlKey &&
        !event.metaKey &&
        !event.altKey &&
        this.press(event.key, event.shiftKey)
      )
        event.preventDefault();
    });
  }

  /**
   * A small change of the ship must not make the picture jump.
   * @param {{ centre: Vector, radius: number }} whole
   */
  frame(whole) {
    this.#whole = whole;
    const { centre, radius } = this.#framed;
    const shift = Math.hypot(...centre.map((part, i) => part - (whole.centre[i] ?? 0)));
    if (whole.radius + shift > radius * 1.6 || whole.radius < radius / 2) this.#framed = whole;
  }

  #fit() {
    this.#framed = this.#whole;
    this.#pose = { ...HOME };
    this.#changed();
  }

  /** @param {number} factor */
  #zoom(factor) {
    this.#pose.zoom = Math.min(20, Math.max(0.1, this.#pose.zoom * factor));
    this.#changed();
  }

  /** The game's space is left-handed, so the view has a mirror in it, as the game's has. */
  get view() {
    const { yaw, pitch, x, y } = this.#pose;
    const { centre, radius } = this.#framed;
    return new DOMMatrix()
      .translate(x * radius, y * radius, -this.#distance)
      .rotate(pitch, 0, 0)
      .rotate(0, yaw, 0)
      .scale(1, 1, -1)
      .translate(-centre[0], -centre[1], -centre[2]);
  }

  /** Zooming narrows the lens, so that the eye never enters the hull. */
  get projection() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const reach = (this.#pose.zoom * Math.min(width, height)) / Math.tan(HALF_ANGLE);
    const [near, far] = [this.#distance / 8, this.#distance * 8];
    return new DOMMatrix(
      [
        [reach / width, 0, 0, 0],
        [0, reach / height, 0, 0],
        [0, 0, (far + near) / (near - far), -1],
        [0, 0, (2 * far * near) / (near - far), 0],
      ].flat(),
    );
  }

  get #distance() {
    return this.#framed.radius / Math.sin(HALF_ANGLE);
  }

  /**
   * @param {number} right
   * @param {number} down
   * @param {boolean} isMove
   */
  #drag(right, down, isMove) {
    const pose = this.#pose;
    if (isMove) {
      const perPixel =
        2 / pose.zoom / Math.min(this.#canvas.clientWidth, this.#canvas.clientHeight);
      pose.x += right * perPixel;
      pose.y -= down * perPixel;
    } else {
      pose.yaw += right * DEGREES_PER_PIXEL;
      pose.pitch = Math.min(90, Math.max(-90, pose.pitch + down * DEGREES_PER_PIXEL));
    }
    this.#changed();
  }

  /**
   * Returns whether the key means anything.
   * @param {string} key
   * @param {boolean} shiftKey
   */
  press(key, shiftKey) {
    const arrow = ARROWS[key];
    const side = SIDES[key];
    if (arrow) this.#drag(arrow[0] * 25, arrow[1] * 25, shiftKey);
    else if (key === "+" || key === "=") this.#zoom(1.25);
    else if (key === "-") this.#zoom(0.8);
    else if (key === "0") this.#fit();
    else if (side) {
      [this.#pose.yaw, this.#pose.pitch] = side;
      this.#changed();
    } else return false;
    return true;
  }
}

/**
 * The yaw and pitch that show the bow, the stern, port, starboard, the top and the belly.
 * @type {Record<string, [number, number] | undefined>}
 */
const SIDES = { 1: [180, 0], 2: [0, 0], 3: [90, 0], 4: [-90, 0], 5: [0, 90], 6: [0, -90] };
