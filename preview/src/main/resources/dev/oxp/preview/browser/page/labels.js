/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */
/** @typedef {{ width: number, gap: number, isKey: boolean }} Name In pixels. */
/** @typedef {Name & { x: number, y: number }} Labelled */

const HEIGHT = 13;
const DOT = 4;
/** The margin around an optional name, so that a full chart is not crowded. */
const AIR = 3;
const PEN = document.createElement("canvas").getContext("2d");

/**
 * In pixels, in the page's own typeface.
 * @param {string} name
 * @param {string} font Its weight and size, as the style sheet has them.
 */
export function widthOf(name, font) {
  if (!PEN) return 7 * name.length;
  PEN.font = `${font} system-ui, "Segoe UI", sans-serif`;
  return PEN.measureText(name).width;
}

/**
 * Finds each name a place beside its dot, on no other name and no other dot. A name that has none
 * is left out. A key one, such as that of a system on a route, may cover dots that are not key.
 * @param {Labelled[]} points
 * @param {number[]} order The indexes to name, the most wanted first.
 * @param {[number, number]} edges The left and right of the drawing, which no name may cross.
 * @returns {Map<number, [number, number]>} Each name's left and middle, from its dot.
 */
export function placeLabels(points, order, [left, right]) {
  const dots = points.map(({ x, y }) => box(x - DOT, y, 2 * DOT, 2 * DOT));
  const keyDots = dots.filter((_, id) => points[id]?.isKey);
  /** @type {Box[]} */
  const taken = [];
  /** @type {Map<number, [number, number]>} */
  const places = new Map();
  for (const id of order) {
    const point = points[id];
    if (!point) continue;
    const { x, y, width, gap, isKey } = point;
    const air = isKey ? 1 : AIR;
    /** @type {[number, number][]} */
    const sides = [
      [gap, 0],
      [-gap - width, 0],
      [-width / 2, -gap - HEIGHT / 2],
      [-width / 2, gap + HEIGHT / 2],
    ];
    /** @param {Box[]} obstacles */
    const clearOf = (obstacles) =>
      sides.find(([dx, dy]) => {
        const own = box(x + dx, y + dy, width, HEIGHT);
        if (own.left < Math.min(left, x) || own.right > Math.max(right, x)) return false;
        return !obstacles.some((dot) => meet(own, dot, 0)) && !taken.some((b) => meet(own, b, air));
      });
    const side = clearOf(dots) ?? (isKey ? clearOf(keyDots) : undefined);
    if (!side) continue;
    places.set(id, side);
    taken.push(box(x + side[0], y + side[1], width, HEIGHT));
  }
  return places;
}

/** @type {(left: number, middle: number, width: number, height: number) => Box} */
const box = (left, middle, width, height) => ({
  left,
  right: left + width,
  top: middle - height / 2,
  bottom: middle + height / 2,
});

/** @type {(a: Box, b: Box, air: number) => boolean} */
const meet = (a, b, air) =>
  a.left - air < b.right &&
  b.left - air < a.right &&
  a.top - air < b.bottom &&
  b.top - air < a.bottom;
