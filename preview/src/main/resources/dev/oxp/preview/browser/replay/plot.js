/** @import { Labelled } from "../page/labels.js" */
/** @import { Track } from "./track.js" */
import { shape } from "../page/dom.js";
import { placeLabels, widthOf } from "../page/labels.js";

/** The drawing's units across, whatever the encounter's size. */
const SIZE = 1000;
const MARGIN = 90;
const LEAST_METRES = 2000;
const MOST_NAMED = 16;
/** From a ship to its name, in pixels. */
const GAP = 9;
const SHAPES = {
  moving: "M0 -7L5 6L0 3L-5 6Z",
  still: "M0 -4L4 0L0 4L-4 0Z",
  gone: "M-4 -4L4 4M4 -4L-4 4",
};

/** An encounter from above: x to the right and z up the page. It fits all that the cast flew. */
export class Plot {
  #scale;
  #marks;
  #time = 0;
  #ruler = shape("path", { class: "ruler" });
  #length = shape("text", { class: "faint" });

  /** @param {Track[]} tracks */
  constructor(tracks) {
    const frames = tracks.filter((track) => track.isCast).flatMap((track) => track.frames);
    const [left, right] = range(frames.map((frame) => frame.x));
    const [top, bottom] = range(frames.map((frame) => -frame.z));
    const scale = SIZE / Math.max(right - left, bottom - top, LEAST_METRES);
    this.#scale = scale;
    const [width, height] = [right - left, bottom - top].map((side) =>
      Math.max(side * scale, SIZE / 2),
    );
    const [across, down] = [(width ?? 0) + 2 * MARGIN, (height ?? 0) + 2 * MARGIN];
    const corner = [((left + right) * scale - across) / 2, ((top + bottom) * scale - down) / 2];
    this.#marks = tracks.map((track, i) => {
      const trail = shape("polyline", { class: `trail ${track.hue}` });
      const hull = shape("path");
      const name = track.isCast && i < MOST_NAMED ? track.name : "";
      const label = shape("text", {}, name);
      const ship = shape(
        "g",
        { class: `ship ${track.hue}`, "data-ship": track.name },
        shape("title", {}, track.name),
        hull,
        label,
      );
      return { track, trail, hull, ship, label, width: widthOf(name, "12px") };
    });
    this.svg = shape(
      "svg",
      {
        id: "plot",
        class: "zoomable",
        viewBox: [...corner, across, down].join(" "),
        tabindex: 0,
        role: "group",
        "aria-label": "The encounter from above. Arrow keys move it, + and - zoom, and 0 fits it.",
      },
      ...this.#marks.map(({ trail }) => trail),
      ...this.#marks.map(({ ship }) => ship).reverse(),
      shape("g", { id: "ruler" }, this.#ruler, this.#length),
    );
    this.svg.addEventListener("zoom", () => {
      this.show(this.#time);
    });
  }

  /** @param {number} time */
  show(time) {
    this.#time = time;
    const unit = parseFloat(this.svg.style.getPropertyValue("--unit")) || 1;
    const point = (/** @type {{ x: number, z: number }} */ { x, z }) =>
      `${(x * this.#scale).toFixed(2)},${(-z * this.#scale).toFixed(2)}`;
    const shown = [];
    for (const { track, trail, hull, ship, label, width } of this.#marks) {
      const now = track.at(time);
      trail.setAttribute("points", now ? [...now.past, now].map(point).join(" ") : "");
      const isShown = now && (track.isCast || !now.isGone);
      ship.setAttribute("display", isShown ? "inline" : "none");
      if (!isShown) continue;
      const [x, y] = [(now.x * this.#scale) / unit, (-now.z * this.#scale) / unit];
      shown.push({ label, x, y, width, gap: GAP, isKey: width > 0 });
      const turn = now.isGone ? undefined : now.heading;
      ship.setAttribute("transform", `translate(${point(now)}) scale(${unit})`);
      ship.classList.toggle("gone", now.isGone);
      hull.setAttribute("d", SHAPES[now.isGone ? "gone" : turn === undefined ? "still" : "moving"]);
      hull.setAttribute("transform", `rotate(${((turn ?? 0) * 180) / Math.PI})`);
    }
    this.#name(shown, unit);
    this.#measure(unit);
  }

  /**
   * @param {(Labelled & { label: SVGElement })[]} ships
   * @param {number} unit
   */
  #name(ships, unit) {
    const { x, width } = this.svg.viewBox.baseVal;
    const named = ships.flatMap(({ isKey }, i) => (isKey ? [i] : []));
    const places = placeLabels(ships, named, [x / unit, (x + width) / unit]);
    ships.forEach(({ label }, i) => {
      const place = places.get(i);
      label.setAttribute("display", place ? "inline" : "none");
      if (place) label.setAttribute("transform", `translate(${place.join(" ")})`);
    });
  }

  /**
   * Puts a bar of a round length in the lower left corner.
   * @param {number} unit
   */
  #measure(unit) {
    const { x, y, height } = this.svg.viewBox.baseVal;
    const most = (120 * unit) / this.#scale;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
    this.#ruler.setAttribute("d", `M0 0v4h${(metres * this.#scale) / unit}v-4`);
    this.#length.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
    this.#length.setAttribute("x", "4");
    const place = `translate(${x + 12 * unit},${y + height - 16 * unit}) scale(${unit})`;
    this.#ruler.parentElement?.setAttribute("transform", place);
  }
}

/**
 * @param {number[]} numbers
 * @returns {[number, number]}
 */
function range(numbers) {
  const first = numbers[0] ?? 0;
  return [
    numbers.reduce((a, b) => Math.min(a, b), first),
    numbers.reduce((a, b) => Math.max(a, b), first),
  ];
}
