/** @import { Frame, Stage } from "./types.js" */
import { shape } from "../page/dom.js";
import { locate } from "./space.js";

const LINE = 13;

/**
 * Draws the named points over the picture, so that one inside the hull is seen too.
 * @param {SVGSVGElement} layer
 * @param {Stage} stage
 * @param {Frame} frame
 * @param {number} chosen The mark of the part that is pointed at.
 */
export function drawMarks(layer, stage, frame, chosen) {
  const { clientWidth: width, clientHeight: height } = layer;
  /** @type {{ x: number, y: number }[]} */
  const labels = [];
  const marks = stage.marks.flatMap(({ place, group, label }, index) => {
    if (group === "part" ? index !== chosen : !frame.shows(group)) return [];
    const point = locate(place, frame.views).matrixTransform(frame.projection);
    if (!(point.w > 0)) return [];
    const [x, y] = [((1 + point.x / point.w) * width) / 2, ((1 - point.y / point.w) * height) / 2];
    let down = 4;
    while (
      down < 8 * LINE &&
      labels.some((at) => Math.abs(at.x - x) < 60 && Math.abs(at.y - y - down) < LINE)
    )
      down += LINE;
    labels.push({ x, y: y + down });
    return shape(
      "g",
      { class: group, transform: `translate(${x} ${y})` },
      shape("circle", { r: group === "part" ? 14 : 4 }),
      shape("text", { x: 8, y: down }, label),
    );
  });
  layer.replaceChildren(...marks);
}
