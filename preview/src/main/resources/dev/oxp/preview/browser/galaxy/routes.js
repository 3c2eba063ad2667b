/** @import { Jump, Star } from "./types.js" */

/**
 * The cheapest way between two systems, by the costs that the server has put on each jump. Of equal
 * ones it is the shortest, and then the one with the fewest jumps, as the library's is.
 * @param {Star[]} stars
 * @param {{ from: number, to: number, weight: number, range: number }} wish
 * @returns {Jump[] | undefined}
 */
export function findRoute(stars, { from, to, weight, range }) {
  /** @typedef {{ id: number, cost: number, length: number, jumps: Jump[] }} Way */
  /** @type {(a: Way, b: Way) => number} */
  const compare = (a, b) =>
    a.cost - b.cost || a.length - b.length || a.jumps.length - b.jumps.length;
  /** @type {Map<number, Way>} */
  const open = new Map([[from, { id: from, cost: 0, length: 0, jumps: [] }]]);
  const settled = new Set();
  while (open.size) {
    const best = [...open.values()].reduce((a, b) => (compare(b, a) < 0 ? b : a));
    if (best.id === to) return best.jumps;
    open.delete(best.id);
    settled.add(best.id);
    for (const jump of stars[best.id]?.jumps ?? []) {
      const [id, length] = jump;
      if (length > range || settled.has(id)) continue;
      const cost = best.cost + costOf(jump, weight);
      const way = { id, cost, length: best.length + length, jumps: [...best.jumps, jump] };
      const rival = open.get(id);
      if (!rival || compare(way, rival) < 0) open.set(id, way);
    }
  }
  return undefined;
}

/**
 * @param {Jump} jump
 * @param {number} weight Its place among the mapData's weights.
 */
export function costOf(jump, weight) {
  return jump[2 + weight] ?? 0;
}
