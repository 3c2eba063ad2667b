/** @import { Sources } from "./types.js" */

/** What Translator.java puts before the names that WebGL would refuse. */
const PREFIX = /\boxp_/g;
const TANGENT = 3;

/**
 * @typedef {{ name: string, type: number, location: WebGLUniformLocation | null }} Slot
 * @typedef {{ stage: "vertex" | "fragment" | "both", line: number, reason: string }} Refusal
 * @typedef {{ handle: WebGLProgram, slots: Slot[], refusal?: Refusal }} Program
 */

/**
 * @param {WebGL2RenderingContext} gl
 * @param {Sources} sources
 * @returns {Program}
 */
export function compile(gl, sources) {
  const handle = gl.createProgram();
  /** @type {Refusal | undefined} */
  let refusal;
  for (const stage of /** @type {const} */ (["vertex", "fragment"])) {
    const shader = gl.createShader(stage === "vertex" ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
    if (!shader) continue;
    gl.shaderSource(shader, sources[stage]);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) {
      refusal ??= complaint(stage, gl.getShaderInfoLog(shader));
    }
    gl.attachShader(handle, shader);
    gl.deleteShader(shader);
  }
  if (refusal) return { handle, slots: [], refusal };
  gl.bindAttribLocation(handle, TANGENT, "tangent");
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
    return { handle, slots: [], refusal: complaint("both", gl.getProgramInfoLog(handle)) };
  }
  return { handle, slots: slotsOf(gl, handle) };
}

/**
 * Each uniform that a program reads, and each element of those that are arrays.
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLProgram} handle
 */
function slotsOf(gl, handle) {
  const length = Number(gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS));
  return Array.from({ length }, (_, i) => gl.getActiveUniform(handle, i) ?? [])
    .flat()
    .flatMap(({ name, type, size }) =>
      Array.from({ length: size }, (_, i) => name.replace(/\[0]$/, `[${i}]`)).map((own) => ({
        name: own.replace(PREFIX, ""),
        type,
        location: gl.getUniformLocation(handle, own),
      })),
    );
}

/**
 * The first error of a log, in the author's own names.
 * @param {Refusal["stage"]} stage
 * @param {string | null} log
 * @returns {Refusal}
 */
function complaint(stage, log) {
  const lines = (log ?? "").replaceAll("\0", "").replace(PREFIX, "").split("\n");
  const first = lines.find((line) => line.startsWith("ERROR")) ?? lines[0] ?? "";
  const [, line = "0", reason = first] = /^ERROR: \d+:(\d+): (.*)/.exec(first) ?? [];
  const tidy = reason
    .replace(/^'([^']*)' : /, "`$1`: ")
    .replace(/\s+/g, " ")
    .replace(/[. ]+$/, "");
  return { stage, line: Number(line), reason: tidy || "it gives no reason" };
}
