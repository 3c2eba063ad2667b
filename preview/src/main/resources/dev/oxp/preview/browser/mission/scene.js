/** @import { Context, Scene } from "../types.js" */
/** @import { Plot } from "../galaxy/types.js" */
import { Chart, FULL_TANK } from "../galaxy/chart.js";
import { find } from "../page/dom.js";

/**
 * @typedef {object} Journey
 * @property {number} galaxy
 * @property {Plot} plot
 * @property {number} source
 * @property {number} destination
 * @property {number[]} route
 * @property {number[]} markers
 */

/**
 * The page has the markup of every galaxy and of every part done, and this shows the chosen ones.
 * @param {Context} context
 * @returns {Scene}
 */
export function missionScene({ root }) {
  /** @type {Record<string, string>} */
  const chosen = {};
  /** @type {boolean | undefined} */
  let isAccepted;

  /**
   * Shows the parts whose `data-NAME` is the value of the control `#NAME`.
   * @param {string} name
   */
  const follow = (name) => {
    const control = root.querySelector(`#${name}`);
    if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) return;
    const show = () => {
      for (const part of root.querySelectorAll(`[data-${name}]`)) {
        part.toggleAttribute("hidden", part.getAttribute(`data-${name}`) !== control.value);
      }
    };

    control.value = chosen[name] ?? control.value;
    control.addEventListener("input", () => {
      chosen[name] = control.value;
      show();
    });
    show();
  };

  return {
    update(data) {
      follow("galaxy");
      follow("done");
      const box = root.querySelector("#accepted");
      if (!(box instanceof HTMLInputElement)) return;
      box.checked = isAccepted ?? box.checked;
      box.addEventListener("change", () => (isAccepted = box.checked));
      for (const journey of /** @type {Journey[]} */ (data)) {
        const { galaxy, plot, source, destination, route, markers } = journey;
        new Chart(find(root, `#chart-${galaxy}`, SVGSVGElement), plot).draw({
          home: source,
          destination,
          selected: -1,
          route,
          range: FULL_TANK,
          hasLinks: true,
          marks: markers.map((system) => ({ system, kind: "mission" })),
        });
      }
    },
  };
}
