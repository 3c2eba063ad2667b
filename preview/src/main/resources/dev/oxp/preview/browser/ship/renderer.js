/** @import { Context } from "../types.js" */
/** @import { Body, Frame, Pass, Stage } from "./types.js" */
/** @import { Program } from "./program.js" */
/** @import { Picture } from "./textures.js" */
/** @import { Coat } from "./uniforms.js" */
import { Cache } from "./cache.js";
import { Glows } from "./glows.js";
import { compile } from "./program.js";
import { FLOATS_PER_CORNER, bounds, spins } from "./space.js";
import { blank, load } from "./textures.js";
import { followsClock, place, wear } from "./uniforms.js";

/** @typedef {{ corners: Float32Array, buffer: WebGLBuffer, array: WebGLVertexArrayObject }} Mesh */

/** How many floats each attribute has, in the order of their locations. */
const ATTRIBUTES = [3, 3, 2, 3];

/** All that lives in one WebGL context. */
export class Renderer {
  #gl;
  #glows;
  #blanks;
  /** @type {Cache<Program>} */
  #programs = new Cache(({ handle }) => {
    this.#gl.deleteProgram(handle);
  });
  /** @type {Cache<Picture>} */
  #pictures = new Cache(({ handle }) => {
    this.#gl.deleteTexture(handle);
  });
  /** @type {Cache<Mesh>} */
  #meshes = new Cache(({ buffer, array }) => {
    this.#gl.deleteVertexArray(array);
    this.#gl.deleteBuffer(buffer);
  });
  /** @type {Map<Body, Mesh>} */
  #shapes = new Map();
  /** @type {Coat[][]} For each material, those of its passes that compile. */
  #coats = [];

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.#gl = gl;
    this.#glows = new Glows(gl);
    this.#blanks = { flat: blank(gl, gl.TEXTURE_2D), cube: blank(gl, gl.TEXTURE_CUBE_MAP) };
  }

  /**
   * Makes what a stage needs. What is wrong with its textures is known once they are loaded.
   * @param {Stage} stage
   * @param {Context} context
   */
  prepare(stage, context) {
    /** @type {Promise<string>[]} */
    const loads = [];
    this.#shapes = new Map(
      stage.bodies.filter((body) => body.mesh).map((body) => [body, this.#mesh(body, context)]),
    );
    this.#coats = stage.materials.map(({ passes }) =>
      passes.flatMap((pass) => this.#coat(stage, pass, loads, context)),
    );
    for (const cache of [this.#programs, this.#pictures, this.#meshes]) cache.sweep();
    return {
      whole: bounds(stage, (body) => this.#shapes.get(body)?.corners ?? new Float32Array()),
      faults: Promise.all(loads).then((faults) => faults.filter(Boolean)),
    };
  }

  /**
   * Whether the picture changes with time.
   * @param {Stage} stage
   * @param {(name: string) => boolean} shows
   */
  moves(stage, shows) {
    return (
      stage.bodies.some(spins) ||
      (shows("flashers") && stage.flashers.some(({ frequency }) => frequency !== 0)) ||
      (shows("shaders") && this.#coats.flat().some(followsClock))
    );
  }

  /**
   * @param {Stage} stage
   * @param {Frame} frame
   */
  draw(stage, frame) {
    const gl = this.#gl;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.depthMask(true);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.disable(gl.BLEND);
    gl.disable(gl.DEPTH_TEST);
    this.#glows.drawSky();

    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    stage.bodies.forEach((body, index) => {
      const [mesh, view] = [this.#shapes.get(body), frame.views[index]];
      if (!mesh || !view) return;
      gl.bindVertexArray(mesh.array);
      for (const { first, count, material } of body.runs) {
        const coat = this.#coats[material]?.at(frame.shows("shaders") ? 0 : -1);
        if (!coat) continue;
        wear(gl, coat, frame);
        place(gl, coat.program, view, frame.projection);
        gl.drawArrays(gl.TRIANGLES, first, count);
      }
    });

    gl.bindVertexArray(null);
    gl.disable(gl.CULL_FACE);
    gl.depthMask(false);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    this.#glows.draw(stage, frame);
  }

  /**
   * The game scales a model as it loads it, so a shader sees the scaled vertices.
   * @param {Body} body
   * @param {Context} context
   */
  #mesh({ mesh, scale }, context) {
    const gl = this.#gl;
    return this.#meshes.get(`${mesh} ${scale}`, () => {
      const corners = new Float32Array(context.asset(mesh).buffer).map((number, i) =>
        i % FLOATS_PER_CORNER < 3 ? number * scale : number,
      );
      const [buffer, array] = [gl.createBuffer(), gl.createVertexArray()];
      gl.bindVertexArray(array);
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, corners, gl.STATIC_DRAW);
      let offset = 0;
      ATTRIBUTES.forEach((size, location) => {
        gl.enableVertexAttribArray(location);
        gl.vertexAttribPointer(location, size, gl.FLOAT, false, FLOATS_PER_CORNER * 4, offset * 4);
        offset += size;
      });
      gl.bindVertexArray(null);
      return { corners, buffer, array };
    });
  }

  /**
   * @param {Stage} stage
   * @param {Pass} pass
   * @param {Promise<string>[]} loads
   * @param {Context} context
   * @returns {Coat[]}
   */
  #coat(stage, pass, loads, context) {
    const gl = this.#gl;
    const sources = stage.programs[pass.program] ?? { vertex: "", fragment: "" };
    const program = this.#programs.get(sources.vertex + sources.fragment, () =>
      compile(gl, sources),
    );
    if (program.refusal) {
      const { stage: which, line, reason } = program.refusal;
      const what =
        which === "both" ? `\`${pass.vertex}\` with \`${pass.fragment}\`` : `\`${pass[which]}\``;
      if (!gl.isContextLost()) {
        context.note(
          `WebGL cannot take ${what}, so the plain material is shown. ${line ? `Line ${line}: ` : ""}${reason}.`,
        );
      }
      return [];
    }
    const pictures = pass.textures.map((texture) => {
      if (!texture.asset) return undefined;
      const picture = this.#pictures.get(JSON.stringify(texture), () =>
        load(gl, texture, context.asset(texture.asset)),
      );
      if (picture.loaded)
        loads.push(picture.loaded.then((fault) => fault && `\`${texture.name}\` ${fault}.`));
      return picture;
    });
    /** @type {Coat["picture"]} */
    const picture = (index, target) => {
      const isCube = target === gl.TEXTURE_CUBE_MAP;
      const own = pass.textures[index]?.isCube === isCube ? pictures[index] : undefined;
      return own ?? (isCube ? this.#blanks.cube : this.#blanks.flat);
    };
    return [{ pass, program, picture }];
  }
}
