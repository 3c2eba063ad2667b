/** @import { Context, Scene } from "../types.js" */
/** @import { ReplayData, Remark, Run, Seat, Showing } from "./types.js" */
import { element, find, prose } from "../page/dom.js";
import { forgetZooms } from "../page/zoom.js";
import { Player } from "./player.js";

const MOST_KEPT = 6;
/** As many as a run's journal keeps. */
const MOST_REPLAYS = 10;

/**
 * The last runs, by subject. They outlast the scene, since an edit takes the page to the cursor.
 * @type {Map<string, { run: Run, stamp: string, seat: Seat }>}
 */
const kept = new Map();

/**
 * @param {Context} context
 * @returns {Scene}
 */
export function replayScene(context) {
  /** @type {Player | undefined} */
  let player;

  /**
   * @param {Run} run
   * @param {Seat} seat
   * @param {Element} holder
   * @param {Element[]} remarks
   */
  const play = (run, seat, holder, remarks) => {
    const replay = run.replays[seat.replay];
    player?.stop();
    holder.replaceChildren();
    if (replay) player = new Player(replay, seat, holder, remarks);
    else holder.append(element("p", {}, "No encounter took place."), ...remarks);
  };

  return {
    update(data) {
      const { id, stamp, run: fresh } = /** @type {Showing} */ (data);
      if (fresh) keep(id, stamp, fresh);
      const last = kept.get(id);
      if (!last) return;
      const { run, seat } = last;
      const isStale = last.stamp !== stamp;
      if (isStale) context.note("This replay is from before the last edit.");
      if (context.isLive) for (const warning of run.warnings) context.note(warning);
      context.root.querySelector("#run")?.replaceChildren("Run again");
      const holder = element("div");
      const errors = run.remarks.filter((remark) => remark.isError);
      const others = run.remarks.filter((remark) => !remark.isError);
      // The numbers of the sources are those of the view that brought the run.
      const show = (/** @type {Remark} */ one) => remark(one, context.isLive && !!fresh);
      find(context.root, "#replay", HTMLElement).append(
        element("div", { id: "errors" }, ...errors.map(show)),
        ...chooser(run.replays, seat, () => {
          forgetZooms();
          play(run, seat, holder, others.map(show));
        }),
        holder,
      );
      play(run, seat, holder, others.map(show));
    },
    dispose() {
      player?.stop();
    },
  };
}

/**
 * @param {string} id
 * @param {string} stamp
 * @param {Run} run
 */
function keep(id, stamp, run) {
  // A failure is most likely about the last encounter.
  const replay = run.remarks.some((one) => one.isError) ? Math.max(0, run.replays.length - 1) : 0;
  const speed = kept.get(id)?.seat.speed ?? 4;
  kept.delete(id);
  kept.set(id, { run, stamp, seat: { replay, time: 0, speed, isPlaying: false } });
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  forgetZooms();
}

/**
 * @param {Remark} remark
 * @param {boolean} isLinked
 */
function remark({ isError, text, place, source }, isLinked) {
  /** @type {Record<string, string | number>} */
  const link = isLinked && source >= 0 ? { "data-source": source, role: "link", tabindex: 0 } : {};
  const kind = isError ? "remark error" : "remark faint";
  return element("p", { class: kind }, ...prose(text), " ", element("code", link, place));
}

/**
 * @param {ReplayData[]} replays
 * @param {Seat} seat
 * @param {() => void} changed
 */
function chooser(replays, seat, changed) {
  if (replays.length < 2) return [];
  const options = replays.map(({ seed, seconds, summary }, i) => {
    const verdict = summary.verdict.replaceAll("`", "");
    return element("option", {}, `${i + 1}: seed ${seed}, ${Math.round(seconds)} s. ${verdict}`);
  });
  const list = element("select", { id: "encounter" }, ...options);
  list.selectedIndex = seat.replay;
  list.addEventListener("change", () => {
    Object.assign(seat, { replay: list.selectedIndex, time: 0 });
    changed();
  });
  const label = replays.length < MOST_REPLAYS ? "Encounter" : "Encounter, of the last ten";
  return [element("label", { class: "controls" }, label, list)];
}
