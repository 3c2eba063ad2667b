/** @import { MapData, Jump, Mark, GalaxyDetails } from "./types.js" */
import { element } from "../page/dom.js";
import { costOf } from "./routes.js";
import { searchElsewhere } from "./search.js";

const MOST_FOUND = 8;

/** @param {number} amount */
export function tenths(amount) {
  return (amount / 10).toFixed(1);
}

/**
 * A button that shows a system.
 * @param {GalaxyDetails} details
 * @param {number} id
 */
function pick(details, id) {
  return element("button", { class: "pick", "data-pick": id }, details.plot.stars[id]?.name ?? "");
}

/**
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 * @param {number} words How many columns come before those of numbers.
 */
function table(headings, rows, words) {
  /** @type {(name: "th" | "td", cells: (Node | string)[]) => HTMLElement} */
  const row = (name, cells) =>
    element(
      "tr",
      {},
      ...cells.map((cell, i) => element(name, { class: i < words ? "" : "number" }, cell)),
    );
  return element(
    "table",
    {},
    headings.length ? element("thead", {}, row("th", headings)) : "",
    element("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
}

/**
 * @param {Mark} mark
 * @param {boolean} isLive
 */
function sourceOf({ place, source }, isLive) {
  const link = element("span", { class: "place", "data-source": source }, place);
  if (isLive) Object.assign(link, { tabIndex: 0, role: "link" });
  return link;
}

/**
 * A system's data, what the pack does there, its neighbours and its market.
 * @param {{ mapData: MapData, details: GalaxyDetails, marks: Mark[], isLive: boolean }} map
 * @param {number} id
 * @param {number} range
 */
export function systemPanel({ mapData, details, marks, isLive }, id, range) {
  const [star, facts] = [details.plot.stars[id], details.systems[id]];
  if (!star || !facts) {
    const hint =
      "Click a system, or search for one. A right click makes it home, and a double click the destination.";
    return [element("p", { class: "faint" }, hint)];
  }
  const key = details.index < 0 ? `system ${id}` : `"${details.index} ${id}"`;
  const data = [
    ["Government", facts.government],
    ["Economy", facts.economy],
    ["Tech level", `${facts.techLevel}`],
    ["Population", `${tenths(facts.population)} billion ${facts.inhabitants}`],
    ["Productivity", `${facts.productivity} M ₢`],
    ["Radius", `${facts.radius} km`],
    ["Coordinates", `${star.x / 4} ${star.y / 2}`],
  ];
  const near = star.jumps
    .filter(([, length]) => length <= range)
    .sort((a, b) => a[1] - b[1])
    .map(([other, length]) => element("span", {}, pick(details, other), ` ${tenths(length)}`));
  const prices = (mapData.markets[facts.economy] ?? []).map(({ good, unit, least, mean, most }) => [
    `${good}, ${unit}`,
    ...[least, mean, most].map(tenths),
  ]);
  return [
    element("h2", {}, star.name, " ", element("code", { class: "faint" }, key)),
    element(
      "div",
      { class: "controls" },
      element("button", { id: "set-home", "data-end": "home" }, "Set as home"),
      element("button", { id: "set-destination", "data-end": "destination" }, "Set as destination"),
    ),
    table([], data, 2),
    element("p", {}, facts.description),
    ...marks
      .filter((mark) => mark.system === id)
      .map((mark) =>
        element(
          "div",
          { class: "mark" },
          `${mark.text} `,
          sourceOf(mark, isLive),
          ...mark.settings.map(([name, value]) => element("code", {}, `${name} = ${value}`)),
        ),
      ),
    element("p", { class: "near" }, near.length ? "In range:" : "Nothing is in range.", ...near),
    element(
      "details",
      { id: "market" },
      element("summary", {}, "Market"),
      table(["Good", "Least", "Mean", "Most"], prices, 1),
      element("p", { class: "faint" }, mapData.aboutPrices),
    ),
  ];
}

/**
 * @param {MapData} mapData
 * @param {GalaxyDetails} details
 * @param {Jump[]} jumps
 */
export function routePanel(mapData, details, jumps) {
  /** @param {Jump} jump */
  const time = (jump) => costOf(jump, mapData.weights.indexOf("time"));
  const length = jumps.reduce((sum, jump) => sum + jump[1], 0);
  const hours = jumps.reduce((sum, jump) => sum + time(jump), 0) / 100;
  const count = `${jumps.length} ${jumps.length === 1 ? "jump" : "jumps"}`;
  const rows = jumps.map((jump) => [
    pick(details, jump[0]),
    details.systems[jump[0]]?.government ?? "",
    tenths(jump[1]),
    (time(jump) / 100).toFixed(2),
  ]);
  return [
    element("p", {}, element("b", {}, `${count}, ${tenths(length)} light years, ${hours} hours`)),
    rows.length ? table(["To", "Government", "ly", "Hours"], rows, 2) : "",
  ];
}

/**
 * @param {MapData} mapData
 * @param {GalaxyDetails} details
 * @param {string} text
 * @param {number[]} found
 */
export function foundPanel(mapData, details, text, found) {
  const others = searchElsewhere(mapData, details, text)
    .slice(0, Math.max(0, MOST_FOUND - found.length))
    .map(({ spec, name, id }) =>
      element(
        "button",
        { class: "pick", "data-pick": id, "data-in": spec },
        `${name} in galaxy ${spec}`,
      ),
    );
  return [
    element("span", { class: "faint" }, `${found.length || "None"} in this galaxy`),
    ...found.slice(0, MOST_FOUND).map((id) => pick(details, id)),
    found.length > MOST_FOUND ? "…" : "",
    ...others,
  ];
}

/**
 * All that the pack does in a galaxy.
 * @param {GalaxyDetails} details
 * @param {Mark[]} marks
 * @param {boolean} isLive
 */
export function marksPanel(details, marks, isLive) {
  const items = marks.map((mark) => {
    const names = mark.settings.map(([name]) => name).join(", ");
    return element(
      "li",
      {},
      element("span", { class: `sign-${mark.kind}` }, mark.kind === "change" ? "○ " : "◇ "),
      mark.system < 0 ? "Every system" : pick(details, mark.system),
      " ",
      sourceOf(mark, isLive),
      element("span", { class: "faint gist", title: names }, names || mark.text),
    );
  });
  return [
    element("h2", {}, "This pack's changes and missions"),
    items.length
      ? element("ul", { id: "mark-list" }, ...items)
      : element("p", { class: "faint" }, "None in this galaxy."),
  ];
}
