/** @import { ReplayData, Seat } from "./types.js" */
import { element, prose } from "../page/dom.js";
import { makeZoomable } from "../page/zoom.js";
import { Plot } from "./plot.js";
import { Track } from "./track.js";

const SPEEDS = [1, 4, 16, 64];

/** Plays one encounter: its controls, its plot, its ships' states and its timeline. */
export class Player {
  #replay;
  #seat;
  #plot;
  #rows;
  #events;
  #button = element("button", { id: "play" });
  #slider = element("input", { id: "time", type: "range", step: "any", "aria-label": "Time" });
  #clock = element("span", { id: "clock" });
  #frame = 0;

  /**
   * @param {ReplayData} replay
   * @param {Seat} seat
   * @param {Element} holder
   * @param {Element[]} remarks To show below the timeline.
   */
  constructor(replay, seat, holder, remarks) {
    this.#replay = replay;
    this.#seat = seat;
    const tracks = replay.ships.map((ship, i) => new Track(ship, i, replay));
    this.#plot = new Plot(tracks);
    this.#rows = tracks.map(shipRow);
    this.#events = replay.timeline.map((event, i) => this.#eventRow(event, i));
    const heads = ["Ship", "State", "Energy"].map((text) => element("th", { scope: "col" }, text));
    const ships = element(
      "table",
      {},
      element("thead", {}, element("tr", {}, ...heads)),
      ...this.#rows.map(({ row }) => row),
    );
    const { verdict, fates } = replay.summary;
    holder.append(
      element("p", { id: "verdict" }, element("b", {}, ...prose(verdict)), " ", ...prose(fates)),
      this.#controls(),
      element(
        "div",
        { class: "split filling" },
        element("div", {}, this.#plot.svg),
        element(
          "aside",
          {},
          element("div", { id: "ships" }, ships),
          element(
            "section",
            {},
            ...this.#timeline(),
            element("div", { id: "remarks" }, ...remarks),
          ),
        ),
      ),
    );
    makeZoomable(this.#plot.svg);
    this.#setPlaying(seat.isPlaying);
    this.#show(seat.time);
  }

  stop() {
    cancelAnimationFrame(this.#frame);
  }

  #controls() {
    const { seconds } = this.#replay;
    this.#button.addEventListener("click", () => {
      if (this.#seat.time >= seconds) this.#show(0);
      this.#setPlaying(!this.#seat.isPlaying);
    });
    this.#slider.max = String(seconds);
    this.#slider.addEventListener("input", () => {
      this.#show(this.#slider.valueAsNumber);
    });
    this.#slider.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (step) this.#show(Math.round(this.#seat.time) + step);
      else if (event.key === " ") this.#button.click();
      else return;
      event.preventDefault();
    });
    const options = SPEEDS.map((speed) => element("option", { value: speed }, `${speed}×`));
    const speeds = element("select", { id: "speed", "aria-label": "Speed" }, ...options);
    speeds.value = String(this.#seat.speed);
    speeds.addEventListener("change", () => (this.#seat.speed = Number(speeds.value)));
    return element("div", { class: "controls" }, this.#button, this.#slider, this.#clock, speeds);
  }

  /** It is one stop for Tab, and the arrows move within it. */
  #timeline() {
    const list = element("div", { id: "timeline" }, ...this.#events.map(({ row }) => row));
    list.addEventListener("keydown", (event) => {
      const at = this.#events.findIndex(({ row }) => row === event.target);
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const next = this.#events[at + step]?.row;
      next?.focus();
      next?.click();
    });
    const { summary, eventsLeftOut } = this.#replay;
    if (eventsLeftOut) {
      list.append(element("p", { class: "faint" }, `Later lines left out: ${eventsLeftOut}.`));
    }
    const total = summary.hits ? ` ${hits(summary.hits)} in all, a line for each burst` : "";
    const heading = element("h2", {}, "Timeline", element("small", { class: "faint" }, total));
    return this.#events.length ? [heading, list] : [];
  }

  /**
   * @param {ReplayData["timeline"][number]} event
   * @param {number} index
   */
  #eventRow({ time, ship, kind, text, count }, index) {
    const row = element(
      "button",
      { id: `event-${index}`, "data-kind": kind, tabindex: index ? -1 : 0 },
      element("span", { class: "faint" }, clock(time)),
      element("span", {}, element("b", {}, ship), " ", text, count > 1 ? `, ${count} times` : ""),
    );
    row.addEventListener("click", () => {
      this.#setPlaying(false);
      this.#show(time);
    });
    return { row, time };
  }

  /** @param {boolean} isPlaying */
  #setPlaying(isPlaying) {
    this.stop();
    this.#seat.isPlaying = isPlaying;
    this.#button.textContent = isPlaying ? "Pause" : "Play";
    let last = performance.now();
    const advance = () => {
      const now = performance.now();
      // A hidden page gets no frames, and must not leap when it is shown again.
      this.#show(this.#seat.time + (Math.min(now - last, 250) / 1000) * this.#seat.speed);
      last = now;
      if (this.#seat.time < this.#replay.seconds) this.#frame = requestAnimationFrame(advance);
      else this.#setPlaying(false);
    };
    if (isPlaying) this.#frame = requestAnimationFrame(advance);
  }

  /** @param {number} wanted */
  #show(wanted) {
    const time = Math.max(0, Math.min(this.#replay.seconds, wanted));
    const hasMoved = time !== this.#seat.time;
    this.#seat.time = time;
    this.#slider.valueAsNumber = time;
    this.#slider.ariaValueText = clock(time);
    this.#clock.textContent = `${clock(time)} / ${clock(this.#replay.seconds)}`;
    this.#plot.show(time);
    for (const { show } of this.#rows) show(time);
    for (const { row, time: own } of this.#events) row.classList.toggle("later", own > time);
    const latest = this.#events.findLast((event) => event.time <= time)?.row;
    const list = latest?.parentElement;
    if (hasMoved && latest && list && !list.contains(document.activeElement)) {
      list.scrollTop = latest.offsetTop - list.clientHeight / 2;
    }
  }
}

/** @param {Track} track */
function shipRow(track) {
  const state = element("td");
  const meter = element("meter", { max: 100, low: 25, optimum: 100, "aria-hidden": "true" });
  const figure = element("span");
  const { design, ai, hitsMade, hitsTaken } = track.ship;
  const about = [design, ai || (track.isCast ? "an opponent" : "")].filter(Boolean).join(", ");
  const totals = hitsMade + hitsTaken ? `\nHits in all: ${hitsMade} made, ${hitsTaken} taken` : "";
  const row = element(
    "tbody",
    { class: track.hue, "data-ship": track.name },
    element(
      "tr",
      {},
      element("th", { scope: "row" }, track.name),
      state,
      element("td", {}, meter, figure),
    ),
    element("tr", {}, element("td", { class: "about faint", colspan: 3 }, about + totals)),
  );
  const show = (/** @type {number} */ time) => {
    const now = track.at(time);
    row.hidden = !now && !track.isCast;
    row.classList.toggle("gone", !now || now.isGone);
    state.textContent = now?.state ?? "not yet here";
    meter.value = now?.energy ?? 0;
    figure.textContent = now && !now.isGone ? `${now.energy}%` : "";
  };
  return { row, show };
}

/** @param {number} count */
function hits(count) {
  return `${count} ${count === 1 ? "hit" : "hits"}`;
}

/** @param {number} seconds */
function clock(seconds) {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}
