/** @import { ReplayShip, ReplayData } from "./types.js" */

const HUES = 6;

/** One ship through an encounter. Between two sightings it is taken to fly straight. */
export class Track {
  #states;

  /**
   * @param {ReplayShip} ship
   * @param {number} index
   * @param {ReplayData} replay
   */
  constructor(ship, index, { timeline }) {
    const { name, isCast, frames } = ship;
    this.ship = ship;
    this.name = name;
    this.isCast = isCast;
    this.frames = frames;
    this.hue = isCast ? `hue-${index % HUES}` : "extra";
    this.#states = timeline.filter((event) => event.ship === name && event.kind === "state");
  }

  /**
   * Nothing before it is first seen. Once it is gone, it stays where it was last seen.
   * @param {number} time
   */
  at(time) {
    const { frames } = this;
    const index = frames.findLastIndex((frame) => frame.time <= time);
    // The first look is a frame after the start.
    const from = frames[index] ?? frames.find((frame) => frame.time <= time + 0.25);
    if (!from) return undefined;
    const to = from.isGone ? from : (frames[index + 1] ?? from);
    const share = to.time > from.time ? (time - from.time) / (to.time - from.time) : 0;
    // The timeline has a change of state sooner than the next sighting.
    const change = from.isGone
      ? undefined
      : this.#states.findLast((event) => from.time < event.time && event.time <= time);
    const [a, b] = to === from ? [frames[index - 1] ?? from, frames[index + 2] ?? to] : [from, to];
    return {
      x: from.x + (to.x - from.x) * share,
      z: from.z + (to.z - from.z) * share,
      heading: a.x === b.x && a.z === b.z ? undefined : Math.atan2(b.x - a.x, b.z - a.z),
      energy: from.energy,
      state: change?.text.replace(/ in [^ ]+$/, "") ?? from.state,
      isGone: from.isGone,
      past: frames.slice(0, index + 1),
    };
  }
}
