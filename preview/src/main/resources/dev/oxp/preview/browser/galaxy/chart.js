/** @import { Overlay, Plot, Star } from "./types.js" */
/** @import { Name } from "../page/labels.js" */
import { around, shape } from "../page/dom.js";
import { zoomOf } from "../page/zoom.js";
import { placeLabels, widthOf } from "../page/labels.js";

/** The range of the jumps that the server sends. */
export const FULL_TANK = 70;

/** How near, in pixels, a click must come to a system. */
const REACH = 10;
/** The galaxy's sides with their margins, as MapFrame fits them. */
const [LEFT, RIGHT] = [-30, 1060];

/** Draws systems and jumps on a zoomable drawing. Dots and names keep their size at any zoom. */
export class Chart {
  #svg;
  #stars;
  /** @type {{ dot: SVGElement, label: SVGElement, star: Star, name: Name }[]} */
  #parts = [];
  /** @type {number[]} */
  #order = [];
  #scale = 0;

  /**
   * @param {SVGSVGElement} svg
   * @param {Plot} plot
   */
  constructor(svg, plot) {
    this.#svg = svg;
    this.#stars = plot.stars;
    svg.classList.add("star-chart");
    svg.addEventListener("zoom", () => {
      this.#fit();
    });
  }

  /** @param {Plot} plot */
  replot(plot) {
    this.#stars = plot.stars;
  }

  /** @param {Overlay} overlay */
  draw(overlay) {
    const { home, destination, selected, route, marks, found, range } = overlay;
    const routes = [route, ...(overlay.legs ?? [])];
    const keys = new Set([selected, home, destination, ...routes.flat()]);
    const marked = marks.map((mark) => mark.system);
    const shown = found ?? [...marked, ...this.#stars.keys()];
    this.#order = [...new Set([...keys, ...shown])];
    this.#parts = this.#stars.map((star, id) => {
      const isKey = keys.has(id);
      const label = shape("text", { "data-name": id, class: isKey ? "key" : "" }, star.name);
      const dot = drawDot(star, id, overlay);
      dot.classList.toggle("dim", found !== undefined && !found.includes(id) && !isKey);
      const gap = isKey || marked.includes(id) ? REACH + 2 : 7;
      return {
        dot,
        label,
        star,
        name: { width: widthOf(star.name, isKey ? "bold 11px" : "11px"), gap, isKey },
      };
    });
    const centre = this.#stars[home];
    const lines = routes.map((ids) => {
      const stops = ids.flatMap((id) => this.#stars[id] ?? []);
      return shape("polyline", {
        class: "route",
        points: stops.map(({ x, y }) => `${x},${y}`).join(" "),
      });
    });
    this.#svg.replaceChildren(
      shape("path", { class: "links", d: overlay.hasLinks ? this.#links(range) : "" }),
      centre ? shape("circle", { class: "range", cx: centre.x, cy: centre.y, r: range }) : "",
      ...lines,
      ...this.#parts.map((part) => part.dot),
      ...this.#parts.map((part) => part.label),
    );
    this.#scale = 0;
    this.#fit();
  }

  /**
   * The systems nearest to a click that hit one: more than one where they share a place.
   * @param {MouseEvent} event
   */
  hit(event) {
    const matrix = this.#svg.getScreenCTM();
    if (!matrix || !around(event, ".star, text")) return [];
    const named = around(event, "text")?.getAttribute("data-name");
    if (named) return [Number(named)];
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
    const distances = this.#stars.map(({ x, y }) => Math.hypot(x - at.x, y - at.y));
    const least = Math.min(...distances);
    return distances.flatMap((distance, id) => (distance === least ? [id] : []));
  }

  /** @param {number} id */
  bringIn(id) {
    const dot = this.#parts[id]?.dot;
    if (dot) zoomOf(this.#svg)?.bringIn(dot);
  }

  /** @param {number} range */
  #links(range) {
    return this.#stars
      .flatMap((from, id) =>
        from.jumps.map(([other, length]) => {
          const to = this.#stars[other];
          return to && id < other && length <= range ? `M${from.x} ${from.y}L${to.x} ${to.y}` : "";
        }),
      )
      .join("");
  }

  /** Panning moves no name, so that none flickers. */
  #fit() {
    const scale = zoomOf(this.#svg)?.camera.scale ?? 1;
    if (scale === this.#scale) return;
    this.#scale = scale;
    const inPixels = this.#parts.map(({ star, name }) => ({
      ...name,
      x: star.x * scale,
      y: star.y * scale,
    }));
    const places = placeLabels(inPixels, this.#order, [LEFT * scale, RIGHT * scale]);
    this.#svg.classList.toggle("small", scale < 0.6);
    this.#parts.forEach(({ dot, label, star }, id) => {
      const at = `translate(${star.x} ${star.y}) scale(${1 / scale})`;
      const place = places.get(id);
      dot.setAttribute("transform", at);
      label.setAttribute("display", place ? "inline" : "none");
      if (place) label.setAttribute("transform", `${at} translate(${place.join(" ")})`);
    });
  }
}

/**
 * @param {Star} star
 * @param {number} id
 * @param {Overlay} overlay
 */
function drawDot(star, id, { bands, marks, home, destination, selected }) {
  const kinds = new Set(marks.filter((mark) => mark.system === id).map((mark) => mark.kind));
  return shape(
    "g",
    { class: "star", "data-id": id },
    shape("title", {}, `${star.name} (${id})`),
    shape("circle", { class: id === selected ? "selected" : "reach", r: REACH }),
    kinds.has("change") ? shape("circle", { class: "change", r: 6.5 }) : "",
    kinds.has("mission") ? shape("path", { class: "errand", d: "M0-9L9 0 0 9-9 0z" }) : "",
    id === home ? shape("path", { class: "home", d: "M0-10V10M-10 0H10" }) : "",
    id === destination ? shape("path", { class: "destination", d: "M-8-8L8 8M-8 8L8-8" }) : "",
    shape("circle", { class: bands ? `dot band-${bands[id] ?? 0}` : "dot", r: 3.5 }),
  );
}
