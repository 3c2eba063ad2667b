/** @import { Frame, Pass, Setting } from "./types.js" */
/** @import { Program } from "./program.js" */
/** @import { Picture } from "./textures.js" */
import { rotation, transposed } from "./space.js";

const MATRIX =
  /^(?:gl_|oolite)(ModelView|Projection|ModelViewProjection|Normal)(?:Matrix)?(Inverse)?(Transpose)?$/;

/**
 * A material, ready to draw with.
 * @typedef {object} Coat
 * @property {Pass} pass
 * @property {Program} program
 * @property {(index: number, target: number) => Picture} picture
 */

/**
 * Sets every uniform of a program, since several materials may share it. One that is given a value
 * of another type stays zero, as it does in the game.
 * @param {WebGL2RenderingContext} gl
 * @param {Coat} coat
 * @param {Frame} frame
 */
export function wear(gl, { pass, program, picture }, frame) {
  gl.useProgram(program.handle);
  let unit = 0;
  for (const { name, type, location } of program.slots) {
    if (MATRIX.test(name)) continue;
    const setting = settingOf(pass, name);
    /** @param {string[]} types */
    const number = (...types) =>
      setting && types.includes(setting.type) ? valueOf(setting, frame) : 0;
    if (type === gl.SAMPLER_2D || type === gl.SAMPLER_CUBE) {
      const target = type === gl.SAMPLER_2D ? gl.TEXTURE_2D : gl.TEXTURE_CUBE_MAP;
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(target, picture(Math.trunc(number("int")), target).handle);
      gl.uniform1i(location, unit++);
    } else if (type === gl.FLOAT) {
      gl.uniform1f(location, number("float"));
    } else if (type === gl.INT) {
      gl.uniform1i(location, number("int"));
    } else if (type === gl.BOOL) {
      gl.uniform1f(location, number("int", "float"));
    } else if (type === gl.FLOAT_VEC4) {
      gl.uniform4fv(location, setting?.type === "vec4" ? setting.value : [0, 0, 0, 0]);
    } else if (type === gl.FLOAT_MAT4) {
      const cells =
        setting?.type === "mat4" ? rotation(setting.value).toFloat32Array() : new Float32Array(16);
      gl.uniformMatrix4fv(location, false, cells);
    }
  }
}

/**
 * Sets the matrices that OpenGL and the game give every shader.
 * @param {WebGL2RenderingContext} gl
 * @param {Program} program
 * @param {DOMMatrix} view
 * @param {DOMMatrix} projection
 */
export function place(gl, program, view, projection) {
  for (const { name, type, location } of program.slots) {
    const [, kind, inverse, transpose] = MATRIX.exec(name) ?? [];
    if (kind === "Normal" && type === gl.FLOAT_MAT3) {
      // A view only turns and mirrors, so normals go as points do.
      gl.uniformMatrix3fv(
        location,
        false,
        view.toFloat32Array().filter((_, i) => i < 12 && i % 4 < 3),
      );
    } else if (kind && type === gl.FLOAT_MAT4) {
      let matrix =
        kind === "ModelView"
          ? view
          : kind === "Projection"
            ? projection
            : projection.multiply(view);
      if (inverse) matrix = matrix.inverse();
      if (transpose) matrix = transposed(matrix);
      gl.uniformMatrix4fv(location, false, matrix.toFloat32Array());
    }
  }
}

/** @param {Coat} coat */
export function followsClock({ pass, program }) {
  return program.slots.some(({ name }) => settingOf(pass, name)?.binding === "clock");
}

/**
 * An array's own name stands for its first element.
 * @param {Pass} pass
 * @param {string} name
 */
function settingOf({ uniforms }, name) {
  const key = [name, name.replace(/\[0]$/, "")].find((one) => Object.hasOwn(uniforms, one));
  return key ? uniforms[key] : undefined;
}

/**
 * @param {Setting} setting
 * @param {Frame} frame
 */
function valueOf({ value, binding, isClamped }, frame) {
  const number = binding === "clock" ? frame.time : (frame.slider(binding) ?? value[0] ?? 0);
  return isClamped ? Math.min(1, Math.max(0, number)) : number;
}
