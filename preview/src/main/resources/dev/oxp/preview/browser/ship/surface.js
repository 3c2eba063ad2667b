import { element } from "../page/dom.js";
import { Renderer } from "./renderer.js";

/**
 * The page's one canvas and WebGL context. The cursor passes many ships, which share most of their
 * programs and textures, and a browser allows only a few contexts.
 */
class Surface {
  canvas = element("canvas");
  gl = this.canvas.getContext("webgl2", { alpha: false, preserveDrawingBuffer: true });
  /** @type {Renderer | undefined} */
  #renderer;

  constructor() {
    this.canvas.addEventListener("webglcontextlost", (event) => {
      // This asks the browser to give it back.
      event.preventDefault();
      this.#renderer = undefined;
    });
  }

  /** None while the context is lost. */
  get renderer() {
    return this.gl && !this.gl.isContextLost()
      ? (this.#renderer ??= new Renderer(this.gl))
      : undefined;
  }
}

/** @type {Surface | undefined} */
let only;

export function surface() {
  return (only ??= new Surface());
}
