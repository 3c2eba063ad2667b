/** @import { Context, Scene } from "../types.js" */
/** @import { Plot } from "../galaxy/types.js" */
import { Chart, FULL_TANK } from "../galaxy/chart.js";
import { around, find } from "../page/dom.js";
import { zoomOf } from "../page/zoom.js";

/**
 * @typedef {object} Journey
 * @property {number} galaxy
 * @property {Plot} plot
 * @property {number} home
 * @property {number[][]} legs
 * @property {number[]} markers
 */

/**
 * The page has the markup of every part of the story, and this shows the chosen one, or the route.
 * @param {Context} context
 * @returns {Scene}
 */
export function storyScene({ root }) {
  let chosen = "";
  let isNew = true;
  /** @type {string | undefined} */
  let lastAtCursor;

  /** @param {string} id */
  const show = (id) => {
    const parts = [...root.querySelectorAll("[data-part]")];
    const next = parts.some((part) => part.getAttribute("data-part") === id) ? id : "";
    if (next !== chosen) root.querySelector("#panel")?.scrollTo(0, 0);
    chosen = next;
    for (const part of parts) {
      part.toggleAttribute("hidden", part.getAttribute("data-part") !== chosen);
    }
    for (const box of root.querySelectorAll(".state")) {
      const isChosen = box.getAttribute("data-state") === chosen;
      box.classList.toggle("current", isChosen);
      box.setAttribute("aria-pressed", String(isChosen));
    }
  };

  /** A choice is inside its stage, and comes after it. */
  const followCursor = () => {
    const box = [...root.querySelectorAll(".state.at-cursor")].at(-1);
    const id = box?.getAttribute("data-state") ?? undefined;
    if (box && id && id !== lastAtCursor) {
      zoomOf(box)?.bringIn(box);
      show(id);
    }
    lastAtCursor = id;
  };
  root.addEventListener("cursor", followCursor);

  /** @param {Event} event */
  const choose = (event) => {
    const id = around(event, ".state")?.getAttribute("data-state");
    if (id) show(id);
  };

  return {
    update(data) {
      const diagram = root.querySelector("#diagram");
      diagram?.addEventListener("click", choose);
      diagram?.addEventListener("keydown", (event) => {
        if (event instanceof KeyboardEvent && ["Enter", " "].includes(event.key)) choose(event);
      });
      for (const button of root.querySelectorAll(".to-route")) {
        button.addEventListener("click", () => {
          show("");
        });
      }
      for (const { galaxy, plot, home, legs, markers } of /** @type {Journey[]} */ (data)) {
        new Chart(find(root, `#chart-${galaxy}`, SVGSVGElement), plot).draw({
          home,
          destination: -1,
          selected: -1,
          route: [],
          legs,
          range: FULL_TANK,
          hasLinks: true,
          marks: markers.map((system) => ({ system, kind: "mission" })),
        });
      }
      show(chosen);
      const start = root.querySelector(".state.start");
      if (isNew && start) zoomOf(start)?.bringIn(start, "x");
      isNew = false;
      const current = root.querySelector(".state.current");
      if (current) zoomOf(current)?.bringIn(current);
    },
    dispose() {
      root.removeEventListener("cursor", followCursor);
    },
  };
}
