/** @import { Body, Place, Quaternion, Stage, Vector } from "./types.js" */

/** A position, a normal, a place on the texture and a tangent, as Geometry.java writes them. */
export const FLOATS_PER_CORNER = 11;

/**
 * The game's matrix for a quaternion, which turns the other way from a textbook's.
 * @param {number[]} quaternion
 */
export function rotation([w = 1, x = 0, y = 0, z = 0]) {
  const k = 2 / (w * w + x * x + y * y + z * z || 1);
  return new DOMMatrix(
    [
      [1 - k * (y * y + z * z), k * (x * y - w * z), k * (x * z + w * y), 0],
      [k * (x * y + w * z), 1 - k * (x * x + z * z), k * (y * z - w * x), 0],
      [k * (x * z - w * y), k * (y * z + w * x), 1 - k * (x * x + y * y), 0],
      [0, 0, 0, 1],
    ].flat(),
  );
}

/** @param {DOMMatrix} matrix */
export function transposed(matrix) {
  const cells = matrix.toFloat64Array();
  return DOMMatrix.fromFloat64Array(cells.map((_, i) => cells[(i % 4) * 4 + (i >> 2)] ?? 0));
}

/**
 * Where each body is at a time. An owner comes before its parts.
 * @param {Body[]} bodies
 * @param {DOMMatrix} outer
 * @param {number} time
 */
export function arrange(bodies, outer, time) {
  /** @type {DOMMatrix[]} */
  const frames = [];
  for (const { place, orientation, spin } of bodies) {
    const frame = (frames[place.body] ?? outer).translate(...place.position);
    frames.push(frame.multiply(rotation(orientation)).multiply(rotation(spun(spin, time))));
  }
  return frames;
}

/** @param {Body} body */
export function spins({ spin: [w, x, y, z] }) {
  return w !== 0 && Math.hypot(x, y, z) > 0;
}

/**
 * @param {Place} place
 * @param {DOMMatrix[]} frames
 */
export function locate({ body, position: [x, y, z] }, frames) {
  return new DOMPoint(x, y, z).matrixTransform(frames[body]);
}

/**
 * The ball around all that is drawn.
 * @param {Stage} stage
 * @param {(body: Body) => Float32Array} cornersOf
 * @returns {{ centre: Vector, radius: number }}
 */
export function bounds(stage, cornersOf) {
  const frames = arrange(stage.bodies, new DOMMatrix(), 0);
  const points = stage.bodies.flatMap((body, index) => {
    const corners = cornersOf(body);
    // A sample is enough to frame a large model.
    const step =
      FLOATS_PER_CORNER * Math.ceil(corners.length / FLOATS_PER_CORNER / (index ? 200 : 5000));
    const some = [];
    for (let at = 0; at < corners.length; at += step) {
      some.push(
        new DOMPoint(corners[at], corners[at + 1], corners[at + 2]).matrixTransform(frames[index]),
      );
    }
    return some;
  });
  const least = points.length ? 0.01 : 10;
  points.push(...stage.flashers.map(({ place }) => locate(place, frames)));
  for (const { place, size } of stage.exhausts) {
    const [x, y, z] = place.position;
    points.push(new DOMPoint(x, y, z - size[0] - size[1]).matrixTransform(frames[place.body]));
  }
  if (least > 1)
    points.push(new DOMPoint(), ...stage.marks.map(({ place }) => locate(place, frames)));
  /** @param {"x" | "y" | "z"} axis */
  const middle = (axis) =>
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity) / 2 +
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity) / 2;
  const [x, y, z] = [middle("x"), middle("y"), middle("z")];
  const radius = points.reduce(
    (far, p) => Math.max(far, Math.hypot(p.x - x, p.y - y, p.z - z)),
    least,
  );
  return { centre: [x, y, z], radius };
}

/**
 * What the game's small steps of rotational_velocity add up to.
 * @param {Quaternion} spin
 * @param {number} time
 */
function spun([w, x, y, z], time) {
  const length = Math.hypot(x, y, z);
  if (!w || !length) return [1, 0, 0, 0];
  const half = (length / w) * time;
  return [Math.cos(half), ...[x, y, z].map((part) => (part / length) * Math.sin(half))];
}
