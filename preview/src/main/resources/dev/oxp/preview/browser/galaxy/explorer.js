/** @import { Context } from "../types.js" */
/** @import { MapData, Mark, GalaxyDetails } from "./types.js" */
import { around, element, find } from "../page/dom.js";
import { keepingPlace } from "../page/place.js";
import { Chart, FULL_TANK } from "./chart.js";
import { foundPanel, routePanel, systemPanel } from "./panels.js";
import { findRoute } from "./routes.js";
import { search, systemNamed } from "./search.js";

/** @typedef {"home" | "destination"} End */
/** @typedef {{ mapData: MapData, details: GalaxyDetails, marks: Mark[], marked?: number[] }} Shown */
/**
 * The choices that the map leaves to the view that holds it.
 * @typedef {object} Owner
 * @property {(spec: string) => void} chooseGalaxy
 * @property {(id: number) => void} [chooseHome] Where home is the owner's to set.
 */

/** @type {End[]} */
const ENDS = ["home", "destination"];

/** The controls outlive a scene, since the cursor's move to another system starts a new one. */
const settings = { scheme: 0, hasLinks: true, range: FULL_TANK, weight: "hops", search: "" };
/** @type {Map<string, Record<End | "selected", number>>} The systems chosen in each galaxy. */
const choices = new Map();

/** @param {string} spec */
export function chosenIn(spec) {
  const chosen = choices.get(spec) ?? { home: -1, destination: -1, selected: -1 };
  choices.set(spec, chosen);
  return chosen;
}

/** Works the map's controls and panels, for as long as their elements last. */
export class Explorer {
  #context;
  #owner;
  #shown;
  #chart;

  /**
   * @param {Context} context
   * @param {Owner} owner
   * @param {Shown} shown
   */
  constructor(context, owner, shown) {
    this.#context = context;
    this.#owner = owner;
    this.#shown = shown;
    this.#chart = new Chart(find(context.root, "#chart", SVGSVGElement), shown.details.plot);
    this.#listenToSettings();
    this.#listenToChoices();
    this.show(shown);
  }

  get #chosen() {
    return chosenIn(this.#shown.details.spec);
  }

  /** @param {Shown} shown */
  show(shown) {
    const { mapData, details, marked } = shown;
    this.#shown = shown;
    this.#chart.replot(details.plot);
    const specs = new Set([...mapData.galaxies.map(({ spec }) => spec), details.spec]);
    const options = [...specs].map((spec, index) => {
      const count = marked?.[index] ? ` (${marked[index]} marked)` : "";
      return element("option", { value: spec }, spec.length > 1 ? "Custom" : spec + count);
    });
    this.#list("galaxy").replaceChildren(...options);
    this.#list("galaxy").value = details.spec;
    this.#list("galaxy").title = details.title;
    this.#field("seed").value = details.seed;
    this.#fill(
      "names",
      details.plot.stars.map(({ name }) => element("option", { value: name })),
    );
    if (details.plot.isCrowded) {
      this.#context.note("So many systems are in range of each other that jumps are left out.");
    }
    this.#draw();
  }

  /** Moves the chart to the chosen system, if it is out of sight. */
  bringIn() {
    this.#chart.bringIn(this.#chosen.selected);
  }

  /** @param {number} id */
  #select(id) {
    this.#chosen.selected = id;
    this.#draw();
    this.#chart.bringIn(id);
  }

  /**
   * @param {End} end
   * @param {number} id
   */
  #setEnd(end, id) {
    if (end === "home" && this.#owner.chooseHome) {
      if (id >= 0) this.#owner.chooseHome(id);
    } else {
      this.#chosen[end] = id;
    }
    this.#draw();
  }

  #draw() {
    const { root, isLive } = this.#context;
    const { mapData, details, marks } = this.#shown;
    const { home, destination, selected } = this.#chosen;
    const { range, hasLinks, scheme } = settings;
    const weight = mapData.weights.indexOf(settings.weight);
    const hasEnds = home >= 0 && destination >= 0;
    const wish = { from: home, to: destination, weight, range };
    const jumps = hasEnds ? findRoute(details.plot.stars, wish) : undefined;
    const found = settings.search.trim() ? search(details, settings.search) : undefined;
    const route = jumps ? [home, ...jumps.map(([id]) => id)] : [];
    const bands = details.systems.map((facts) => facts.bands[scheme] ?? 0);
    this.#chart.draw({ ...this.#chosen, route, range, hasLinks, bands, marks, found });
    root.querySelectorAll(".legend.scheme").forEach((legend, index) => {
      legend.toggleAttribute("hidden", index !== scheme);
    });
    for (const end of ENDS) {
      const field = this.#field(end);
      // A name that is half typed stays.
      const isTyping = field === document.activeElement && field.value !== field.defaultValue;
      field.defaultValue = details.plot.stars[this.#chosen[end]]?.name ?? "";
      if (!isTyping) field.value = field.defaultValue;
    }
    const noWay = element("p", { class: "error" }, "No chain of jumps in range leads there.");
    keepingPlace(root, () => {
      this.#fill("system", systemPanel({ ...this.#shown, isLive }, selected, range));
      this.#fill("route", jumps ? routePanel(mapData, details, jumps) : hasEnds ? [noWay] : []);
      this.#fill("found", found ? foundPanel(mapData, details, settings.search, found) : []);
    });
  }

  #listenToSettings() {
    const [scheme, weight] = [this.#list("scheme"), this.#list("weight")];
    const [links, range, text] = [
      this.#field("links"),
      this.#field("range"),
      this.#field("search"),
    ];
    scheme.selectedIndex = settings.scheme;
    weight.value = settings.weight;
    links.checked = settings.hasLinks;
    range.value = String(settings.range / 10);
    text.value = settings.search;
    for (const control of [scheme, weight, links, range, text]) {
      control.addEventListener("input", () => {
        const tenths = range.value ? Math.round(range.valueAsNumber * 10) : FULL_TANK;
        settings.range = Math.max(0, Math.min(FULL_TANK, tenths));
        settings.scheme = scheme.selectedIndex;
        settings.weight = weight.value;
        settings.hasLinks = links.checked;
        settings.search = text.value;
        this.#draw();
      });
    }
    range.addEventListener("change", () => (range.value = String(settings.range / 10)));
    text.addEventListener("keydown", ({ key }) => {
      const first = this.#context.root.querySelector("#found button");
      if (key === "Enter" && first instanceof HTMLElement) first.click();
    });
  }

  #listenToChoices() {
    for (const control of [this.#list("galaxy"), this.#field("seed")]) {
      control.addEventListener("change", () => {
        this.#owner.chooseGalaxy(control.value.trim());
      });
    }
    for (const end of ENDS) {
      const field = this.#field(end);
      field.addEventListener("change", () => {
        const text = field.value.trim();
        const id = text ? systemNamed(this.#shown.details, text) : -1;
        if (id < 0 && text) {
          this.#fill("route", [element("p", { class: "error" }, `This galaxy has no ${text}.`)]);
          return;
        }
        field.value = field.defaultValue;
        this.#setEnd(end, id);
      });
    }
    const split = find(this.#context.root, ".split", HTMLElement);
    split.addEventListener("click", (event) => {
      this.#click(event);
    });
    split.addEventListener("contextmenu", (event) => {
      const hit = this.#chart.hit(event);
      if (hit[0] === undefined) return;
      event.preventDefault();
      this.#setEnd("home", hit.includes(this.#chosen.selected) ? this.#chosen.selected : hit[0]);
    });
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const { selected } = this.#chosen;
    const hit = this.#chart.hit(event);
    const {
      pick,
      end,
      in: spec,
    } = /** @type {HTMLElement | null} */ (around(event, "button"))?.dataset ?? {};
    if (hit.includes(selected) && event.detail === 2) {
      // No dblclick comes, because the first click has drawn the system anew.
      this.#setEnd("destination", selected);
    } else if (hit.length) {
      this.#select(hit[(hit.indexOf(selected) + 1) % hit.length] ?? -1);
    } else if (spec) {
      chosenIn(spec).selected = Number(pick);
      this.#owner.chooseGalaxy(spec);
    } else if (pick) {
      this.#select(Number(pick));
    } else if (end === "home" || end === "destination") {
      this.#setEnd(end, selected);
    }
  }

  /**
   * @param {string} id
   * @param {(Node | string)[]} parts
   */
  #fill(id, parts) {
    find(this.#context.root, `#${id}`, HTMLElement).replaceChildren(...parts);
  }

  /** @param {string} id */
  #field(id) {
    return find(this.#context.root, `#${id}`, HTMLInputElement);
  }

  /** @param {string} id */
  #list(id) {
    return find(this.#context.root, `#${id}`, HTMLSelectElement);
  }
}
