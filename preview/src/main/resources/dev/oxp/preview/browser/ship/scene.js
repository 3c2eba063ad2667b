/** @import { Context, Scene } from "../types.js" */
/** @import { Renderer } from "./renderer.js" */
/** @import { Frame, Stage } from "./types.js" */
import { find } from "../page/dom.js";
import { zoomButtons } from "../page/zoom.js";
import { Camera } from "./camera.js";
import { Controls } from "./controls.js";
import { drawMarks } from "./marks.js";
import { arrange } from "./space.js";
import { surface } from "./surface.js";

/** Thirty pictures a second are enough beside an editor, and spare a laptop's battery. */
const LEAST_PAUSE = 30;

/**
 * @param {Context} context
 * @returns {Scene}
 */
export function shipScene(context) {
  return new ShipScene(context);
}

/** Keeps one camera and clock through all of a ship's edits, and decides when to draw. */
class ShipScene {
  #context;
  #life = new AbortController();
  #canvas = surface().canvas;
  #resizes = new ResizeObserver(() => {
    this.#redraw();
  });
  #camera = new Camera(this.#canvas, this.#life.signal, () => {
    this.#redraw();
  });
  #controls;
  /** @type {Renderer | undefined} */
  #renderer;
  /** @type {Stage | undefined} */
  #stage;
  #time = 0;
  /** @type {number | undefined} When the last picture was drawn, while the clock runs. */
  #lastTick;
  #isScheduled = false;
  #isStale = false;
  #isLoading = false;
  #isInSight = true;
  #sight = new IntersectionObserver((entries) => {
    this.#isInSight = entries.at(-1)?.isIntersecting ?? true;
    this.#redraw();
  });

  /** @param {Context} context */
  constructor(context) {
    const { signal } = this.#life;
    const redraw = () => {
      this.#redraw();
    };
    this.#context = context;
    this.#controls = new Controls(context.root, redraw, signal);
    this.#resizes.observe(this.#canvas);
    this.#sight.observe(this.#canvas);
    document.addEventListener("visibilitychange", redraw, { signal });
    for (const type of ["webglcontextlost", "webglcontextrestored"]) {
      this.#canvas.addEventListener(
        type,
        () => {
          this.#prepare();
        },
        { signal },
      );
    }
  }

  /** @param {unknown} data */
  update(data) {
    const fresh = this.#context.root.querySelector("#ship");
    this.#stage = fresh ? /** @type {Stage} */ (data) : undefined;
    if (!fresh) return;
    if (!surface().gl) {
      fresh.closest(".stage")?.remove();
      this.#context.root.querySelector(".sliders")?.parentElement?.remove();
      this.#context.note(
        "The ship cannot be drawn, because WebGL 2 is missing or switched off here.",
      );
      return;
    }
    for (const { name, value } of fresh.attributes) this.#canvas.setAttribute(name, value);
    fresh.replaceWith(this.#canvas);
    this.#canvas.after(zoomButtons((key) => this.#camera.press(key, false)));
    this.#controls.restore();
    this.#prepare();
  }

  dispose() {
    this.#life.abort();
    this.#stage = undefined;
    this.#resizes.disconnect();
    this.#sight.disconnect();
    // Clears the picture, which must not pass for the next ship's.
    this.#canvas.width = 1;
  }

  #prepare() {
    const stage = this.#stage;
    this.#renderer = surface().renderer;
    this.#canvas.parentElement?.classList.toggle("lost", !this.#renderer);
    if (!this.#renderer || !stage) return;
    const { whole, faults } = this.#renderer.prepare(stage, this.#context);
    this.#camera.frame(whole);
    this.#isLoading = true;
    this.#redraw();
    void faults.then((notes) => {
      if (stage !== this.#stage) return;
      for (const note of notes) this.#context.note(note);
      this.#isLoading = false;
      this.#redraw();
    });
  }

  #redraw() {
    this.#isStale = true;
    this.#canvas.ariaBusy = "true";
    this.#schedule();
  }

  #schedule() {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    requestAnimationFrame((now) => {
      this.#isScheduled = false;
      this.#tick(now);
    });
  }

  /** @param {number} now */
  #tick(now) {
    const [stage, renderer] = [this.#stage, this.#renderer];
    const last = this.#lastTick;
    this.#lastTick = undefined;
    // The last picture stays until the new one's textures are there, so an edit does not flicker.
    if (!stage || !renderer || this.#isLoading || !this.#canvas.clientWidth) return;
    /** @param {string} name */
    const shows = (name) => this.#controls.shows(name);
    const isDue = this.#isStale || now - (last ?? 0) >= LEAST_PAUSE;
    if (isDue) {
      // A hidden page gets no frames, and its clock waits.
      this.#time += Math.min(1, (now - (last ?? now)) / 1000);
      this.#draw(stage, renderer, shows);
    }
    if (shows("clock") && this.#isInSight && !document.hidden && renderer.moves(stage, shows)) {
      this.#lastTick = isDue ? now : last;
      this.#schedule();
    }
  }

  /**
   * @param {Stage} stage
   * @param {Renderer} renderer
   * @param {Frame["shows"]} shows
   */
  #draw(stage, renderer, shows) {
    const canvas = this.#canvas;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    /** @type {Frame} */
    const frame = {
      time: this.#time,
      projection: this.#camera.projection,
      views: arrange(stage.bodies, this.#camera.view, this.#time),
      shows,
      slider: (binding) => this.#controls.slider(binding),
    };
    renderer.draw(stage, frame);
    drawMarks(
      find(this.#context.root, "#marks", SVGSVGElement),
      stage,
      frame,
      this.#controls.chosen,
    );
    this.#isStale = false;
    canvas.ariaBusy = "false";
  }
}
