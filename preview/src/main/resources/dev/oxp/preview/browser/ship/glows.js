/** @import { Exhaust, Flasher, Frame, Stage } from "./types.js" */
import { compile } from "./program.js";
import { locate } from "./space.js";

const HEAD = `#version 300 es
precision highp float;
uniform mat4 view, projection;
uniform vec4 colour;
uniform vec3 size;
`;

const CORNER = "at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;";

const SKY = {
  vertex: `${HEAD} out vec2 at; void main() { ${CORNER} gl_Position = vec4(at, 0, 1); }`,
  fragment: `${HEAD} in vec2 at; out vec4 pixel;
    void main() {
      pixel = vec4(mix(vec3(0.13, 0.16, 0.22), vec3(0.04, 0.05, 0.08), smoothstep(0.0, 1.5, length(at))), 1);
    }`,
};

/** A blur that faces the eye. It stands a little nearer, or the hull would cut it in half. */
const BLUR = {
  vertex: `${HEAD} out vec2 at;
    void main() {
      ${CORNER}
      vec3 centre = view[3].xyz - normalize(view[3].xyz) * size.x * 0.5;
      gl_Position = projection * vec4(centre + vec3(at * size.x, 0), 1);
    }`,
  fragment: `${HEAD} in vec2 at; out vec4 pixel;
    void main() {
      float near = max(1.0 - length(at), 0.0);
      pixel = vec4((colour.rgb * 1.6 * pow(near, 3.0) + 0.6 * pow(near, 9.0)) * colour.a, 0);
    }`,
};

const [RINGS, STAVES] = [12, 20];

/** A tube that narrows aft, brightest where one looks through most of it. */
const PLUME = {
  vertex: `${HEAD} out float along; out vec3 normal, eye;
    void main() {
      int step = gl_VertexID / 2;
      along = float(step / ${STAVES + 1} + gl_VertexID % 2) / ${RINGS}.0;
      float angle = float(step % ${STAVES + 1}) * 6.283185 / ${STAVES}.0;
      vec2 around = vec2(cos(angle), sin(angle));
      vec4 point = view * vec4(around * size.xy * (1.0 - 0.85 * along * along), -along * size.z, 1);
      normal = mat3(view) * vec3(around * size.yx, 0);
      eye = -point.xyz;
      gl_Position = projection * point;
    }`,
  fragment: `${HEAD} in float along; in vec3 normal, eye; out vec4 pixel;
    void main() {
      float depth = abs(dot(normalize(normal), normalize(eye))), left = max(1.0 - along, 0.0);
      vec3 tint = pow(colour.rgb, vec3(1.0 + 4.0 * along));
      pixel = vec4(tint * 0.6 * depth * depth * left * left, 0);
    }`,
};

/** Draws what is not solid: the sky, flashers and exhausts. */
export class Glows {
  #gl;
  #sky;
  #blur;
  #plume;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.#gl = gl;
    this.#sky = compile(gl, SKY);
    this.#blur = compile(gl, BLUR);
    this.#plume = compile(gl, PLUME);
  }

  drawSky() {
    this.#gl.useProgram(this.#sky.handle);
    this.#gl.drawArrays(this.#gl.TRIANGLE_STRIP, 0, 4);
  }

  /**
   * @param {Stage} stage
   * @param {Frame} frame
   */
  draw(stage, frame) {
    for (const exhaust of frame.shows("exhausts") ? stage.exhausts : [])
      this.#drawExhaust(exhaust, frame);
    for (const flasher of frame.shows("flashers") ? stage.flashers : []) {
      const { x, y, z } = locate(flasher.place, frame.views);
      const view = new DOMMatrix().translate(x, y, z);
      this.#strip(this.#blur, 4, view, frame, [flasher.size, 0, 0], shine(flasher, frame.time));
    }
  }

  /**
   * In the game a plume's length goes by the speed. This one is short enough to stay in sight.
   * @param {Exhaust} exhaust
   * @param {Frame} frame
   */
  #drawExhaust({ place, size: [width, height, length], colour }, frame) {
    const view = frame.views[place.body]?.translate(...place.position);
    if (!view || !width || !height) return;
    const girth = Math.sqrt(Math.abs(width * height));
    this.#strip(
      this.#plume,
      RINGS * (STAVES + 1) * 2,
      view,
      frame,
      [width, height, 9 * girth * length],
      colour,
    );
    this.#strip(
      this.#blur,
      4,
      view.translate(0, 0, -girth / 2),
      frame,
      [girth * 1.5, 0, 0],
      colour,
    );
  }

  /**
   * @param {import("./program.js").Program} program
   * @param {number} corners
   * @param {DOMMatrix} view
   * @param {Frame} frame
   * @param {number[]} size
   * @param {number[]} colour
   */
  #strip(program, corners, view, { projection }, size, colour) {
    const gl = this.#gl;
    gl.useProgram(program.handle);
    for (const { name, location } of program.slots) {
      if (name === "size") gl.uniform3fv(location, size);
      else if (name === "colour") gl.uniform4fv(location, colour);
      else
        gl.uniformMatrix4fv(
          location,
          false,
          (name === "view" ? view : projection).toFloat32Array(),
        );
    }
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, corners);
  }
}

/**
 * A flasher's colour and brightness. It takes its next colour when it is darkest.
 * @param {Flasher} flasher
 * @param {number} time
 */
function shine({ colours, frequency, phase, brightFraction: bright }, time) {
  const cycles = frequency * (time + phase);
  const wave = Math.sin(2 * Math.PI * cycles);
  const threshold = Math.cos(bright * Math.PI);
  const slope = wave > threshold ? (1 - bright) / (1 - threshold) : bright / (threshold + 1 || 1);
  const changes = Math.abs(Math.floor(cycles + 0.25) - Math.floor(frequency * phase + 0.25));
  return [
    ...(colours[changes % colours.length] ?? [1, 0, 0]),
    frequency ? bright + slope * (wave - threshold) : 1,
  ];
}
