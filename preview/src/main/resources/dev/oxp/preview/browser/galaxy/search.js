/** @import { MapData, GalaxyDetails } from "./types.js" */

/**
 * The system that some text names: by its ID, its name, or the start of its name. Otherwise -1.
 * @param {GalaxyDetails} details
 * @param {string} text
 */
export function systemNamed(details, text) {
  const wanted = text.trim().toLowerCase();
  const names = details.plot.stars.map((star) => star.name.toLowerCase());
  if (names.includes(wanted)) return names.indexOf(wanted);
  if (/^\d+$/.test(wanted)) return Number(wanted) < names.length ? Number(wanted) : -1;
  return names.findIndex((name) => name.startsWith(wanted));
}

/**
 * The systems that have some text in their name or their data, the likeliest first.
 * @param {GalaxyDetails} details
 * @param {string} text
 */
export function search(details, text) {
  const wanted = text.trim().toLowerCase();
  /** @param {string[]} texts */
  const among = (texts) =>
    texts.flatMap((one, id) => (one.toLowerCase().includes(wanted) ? [id] : []));
  const data = details.systems.map((facts) =>
    [facts.government, facts.economy, facts.inhabitants, facts.description].join("\n"),
  );
  const names = details.plot.stars.map((star) => star.name);
  const all = new Set([systemNamed(details, text), ...among(names), ...among(data)]);
  return [...all].filter((id) => id >= 0);
}

/**
 * The systems of the other galaxies whose names start with some text, the closest first.
 * @param {MapData} mapData
 * @param {GalaxyDetails} details
 * @param {string} text
 */
export function searchElsewhere(mapData, details, text) {
  const wanted = text.trim().toLowerCase();
  return mapData.galaxies
    .filter(({ spec }) => spec !== details.spec)
    .flatMap(({ spec, names }) => names.map((name, id) => ({ spec, name, id })))
    .filter(({ name }) => name.toLowerCase().startsWith(wanted))
    .sort((a, b) => a.name.length - b.name.length);
}
