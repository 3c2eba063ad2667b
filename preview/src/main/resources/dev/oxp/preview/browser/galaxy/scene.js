/** @import { Context, Scene } from "../types.js" */
/** @import { GalaxyData } from "./types.js" */
import { find } from "../page/dom.js";
import { zoomOf } from "../page/zoom.js";
import { Explorer, chosenIn } from "./explorer.js";
import { marksPanel } from "./panels.js";

/** @type {{ x: number, y: number, scale: number } | undefined} Kept from one system to the next. */
let camera;

/**
 * @param {Context} context
 * @returns {Scene}
 */
export function galaxyScene(context) {
  const { root, isLive } = context;
  let isNew = true;
  let lastGalaxy = "";
  /** @type {SVGSVGElement | undefined} */
  let svg;
  /** @type {typeof camera} */
  let start;

  return {
    update(sent) {
      const data = /** @type {GalaxyData} */ (sent);
      svg = find(root, "#chart", SVGSVGElement);
      if (isNew) {
        start = zoomOf(svg)?.camera;
        if (camera) zoomOf(svg)?.move(camera);
        if (data.selected >= 0) chosenIn(data.galaxy).selected = data.selected;
      }
      /** @param {string} spec */
      const shownOf = (spec) => {
        const details = data.galaxies.find((one) => one.spec === spec);
        if (!details) return undefined;
        const marks = data.marks.filter(
          ({ galaxy }) => details.index >= 0 && (galaxy < 0 || galaxy === details.index),
        );
        find(root, "#marks", HTMLElement).replaceChildren(...marksPanel(details, marks, isLive));
        return { mapData: data.mapData, details, marks, marked: data.marked };
      };
      /** @param {string} galaxy */
      const chooseGalaxy = (galaxy) => {
        const shown = isLive ? undefined : shownOf(galaxy);
        if (shown) {
          explorer?.show(shown);
          explorer?.bringIn();
        } else {
          context.send({ galaxy });
        }
      };
      const first = shownOf(data.galaxy);
      const explorer = first && new Explorer(context, { chooseGalaxy }, first);
      if (isNew || data.galaxy !== lastGalaxy) explorer?.bringIn();
      isNew = false;
      lastGalaxy = data.galaxy;
    },
    dispose() {
      const now = svg && zoomOf(svg)?.camera;
      // A chart that was never moved goes on fitting its frame.
      if (JSON.stringify(now) !== JSON.stringify(start)) camera = now;
    },
  };
}
