/** @import { Context, Scene } from "../types.js" */
import { around } from "../page/dom.js";
import { zoomOf } from "../page/zoom.js";

/**
 * @param {Context} context
 * @returns {Scene}
 */
export function aiScene(context) {
  const { root } = context;
  let isNew = true;
  let lastSent = "[]";
  /** @type {string | null | undefined} */
  let lastAtCursor;

  const followCursor = () => {
    const state = root.querySelector(".state.at-cursor");
    const name = state?.getAttribute("data-state");
    if (state && name !== lastAtCursor) zoomOf(state)?.bringIn(state);
    lastAtCursor = name;
  };
  root.addEventListener("cursor", followCursor);

  return {
    update() {
      const diagram = root.querySelector("#diagram");
      for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) {
        diagram?.addEventListener(type, (event) => {
          const isOver = type === "pointerover" || type === "focusin";
          isolate(diagram, isOver ? around(event, ".state")?.getAttribute("data-state") : null);
        });
      }
      diagram?.addEventListener("click", openMore);
      diagram?.addEventListener("keydown", (event) => {
        if (event instanceof KeyboardEvent && ["Enter", " "].includes(event.key)) openMore(event);
      });
      for (const dialog of root.querySelectorAll("dialog")) {
        dialog.querySelector("button")?.addEventListener("click", () => {
          dialog.close();
        });
      }
      const finder = root.querySelector("select");
      finder?.addEventListener("change", () => {
        const state = document.getElementById(`state-${finder.value}`);
        if (state) zoomOf(state)?.bringIn(state);
        if (diagram) isolate(diagram, finder.value);
      });
      const start = root.querySelector(".state.start");
      if (isNew && start) zoomOf(start)?.bringIn(start, "x");
      isNew = false;
      const sent = root.querySelector("#stepper")?.getAttribute("data-sent") ?? "[]";
      offerAnyMessage(context, sent);
      if (sent !== lastSent) {
        const current = root.querySelector(".state.current");
        if (current) zoomOf(current)?.bringIn(current);
        // After the page has put the old scrolling back.
        queueMicrotask(() => root.querySelector("#trace")?.scrollTo(0, 1e6));
      }
      lastSent = sent;
    },
    dispose() {
      root.removeEventListener("cursor", followCursor);
    },
  };
}

/**
 * Opens the whole list that an "and 2 more" cuts short.
 * @param {Event} event
 */
function openMore(event) {
  const id = around(event, "[data-opens]")?.getAttribute("data-opens");
  const dialog = id && document.getElementById(id);
  if (!(dialog instanceof HTMLDialogElement)) return;
  event.preventDefault();
  dialog.showModal();
}

/**
 * Dims all but the ways into and out of one state.
 * @param {Element} diagram
 * @param {string | null | undefined} name
 */
function isolate(diagram, name) {
  const near = new Set([name]);
  for (const way of diagram.querySelectorAll("[data-to]")) {
    const from = way.getAttribute("data-from") ?? way.parentElement?.dataset.state;
    const ends = [from, way.getAttribute("data-to")];
    const isOwn = Boolean(name) && ends.includes(name);
    if (isOwn) for (const end of ends) near.add(end);
    way.classList.toggle("dim", Boolean(name) && !isOwn);
  }
  for (const state of diagram.querySelectorAll(".state")) {
    state.classList.toggle("dim", Boolean(name) && !near.has(state.getAttribute("data-state")));
  }
}

/**
 * @param {Context} context
 * @param {string} sent
 */
function offerAnyMessage(context, sent) {
  const field = context.root.querySelector("#other");
  if (!(field instanceof HTMLInputElement)) return;
  field.addEventListener("keydown", ({ key }) => {
    if (key !== "Enter" || !field.value.trim()) return;
    /** @type {unknown} */
    const earlier = JSON.parse(sent);
    context.send({ sent: [earlier, field.value.trim()].flat() });
  });
}
