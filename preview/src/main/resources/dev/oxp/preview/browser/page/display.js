/** @import { Context, Position, Scene, Source, View } from "../types.js" */
import { SCENES } from "../scenes.js";
import { around, element, find, prose } from "./dom.js";
import { keepingPlace } from "./place.js";
import { forgetZooms, makeZoomable } from "./zoom.js";

/**
 * The requests that the page can make when it is in an editor.
 * @typedef {object} Editor
 * @property {(source: Source) => void} reveal
 * @property {(input: Record<string, unknown>) => void} send
 * @property {(key: string) => void} choose
 * @property {() => void} run
 * @property {(method: string, params: object) => Promise<unknown>} request
 */

/** Puts views on the page, and answers clicks on what all of them have. */
export class Display {
  #root = find(document, "#main", HTMLElement);
  #notes = find(document, "#notes", HTMLElement);
  #editor;
  /** @type {View | undefined} */
  #view;
  #subject = "";
  #content = "";
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Map<string, string>} */
  #assets = new Map();
  /** @type {Set<string>} */
  #scenesNotes = new Set();

  /** @param {Editor} [editor] */
  constructor(editor) {
    this.#editor = editor;
    document.body.classList.toggle("live", editor !== undefined);
    this.#root.addEventListener("click", (event) => {
      this.#activate(event);
    });
    this.#root.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && around(event, "[role=link]") === event.target) {
        this.#activate(event);
      }
    });
    this.#root.addEventListener("change", ({ target }) => {
      const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
      if (!isField || !target.dataset.input) return;
      const isBox = target instanceof HTMLInputElement && target.type === "checkbox";
      editor?.send({ [target.dataset.input]: isBox ? target.checked : target.value });
    });
  }

  get held() {
    return [...this.#assets.keys()];
  }

  get isSound() {
    return this.#view?.isBroken === false;
  }

  /**
   * @param {View} view
   * @param {string} uri
   */
  show(view, uri) {
    const subject = `${uri}#${view.kind}#${view.key}`;
    const content = JSON.stringify([subject, view.html, view.data]);
    this.#view = view;
    this.#assets = new Map(
      Object.entries(view.assets).map(([id, bytes]) => [id, bytes || (this.#assets.get(id) ?? "")]),
    );
    this.#showHeading(view);
    if (subject !== this.#subject) {
      this.#subject = subject;
      this.#scene?.dispose?.();
      this.#scene = SCENES[view.kind]?.(this.#context());
      forgetZooms();
      if (this.#editor) this.#root.replaceChildren();
      // Before a drawing is fitted to the room that they leave.
      this.setNotes(view.notes);
    }
    if (content !== this.#content) {
      this.#content = content;
      this.#scenesNotes.clear();
      keepingPlace(this.#root, () => {
        this.#draw(view);
      });
    }
    this.setNotes([...view.notes, ...this.#scenesNotes]);
  }

  /** @param {string[]} notes */
  setNotes(notes) {
    const items = notes.map((note) => element("p", { class: "note" }, ...prose(note)));
    // A screen reader would read an unchanged note again.
    if (items.map((item) => item.textContent).join("") !== this.#notes.textContent) {
      this.#notes.replaceChildren(...items);
    }
  }

  /**
   * Lights up what stands for the text around a cursor.
   * @param {string} uri
   * @param {Position | undefined} at
   */
  mark(uri, at) {
    for (const part of this.#root.querySelectorAll("[data-source]")) {
      const { uri: own, range } = this.#sourceOf(part) ?? {};
      const isAround = at && range && isInOrder(range.start, at) && isInOrder(at, range.end);
      part.classList.toggle("at-cursor", own === uri && isAround === true);
    }
    this.#root.dispatchEvent(new Event("cursor"));
  }

  /** @param {View} view */
  #draw(view) {
    // The server's markup, in which all of a pack's text is escaped.
    if (view.html !== undefined) this.#root.innerHTML = view.html;
    this.#root.className = view.kind;
    for (const drawing of this.#root.querySelectorAll("svg.zoomable")) {
      if (drawing instanceof SVGSVGElement) makeZoomable(drawing);
    }
    for (const part of this.#root.querySelectorAll("[data-source]:not([title])")) {
      if (part instanceof HTMLElement) part.title = this.#sourceOf(part)?.label ?? "";
    }
    this.#scene?.update(view.data);
  }

  /** @param {View} view */
  #showHeading(view) {
    find(document, "#title", HTMLElement).textContent = view.title;
    const holder = find(document, "#others", HTMLElement);
    const others = this.#editor && view.others.length > 1 ? view.others : [];
    const listing = JSON.stringify(others);
    if (holder.dataset.listing !== listing) {
      holder.dataset.listing = listing;
      const options = others.map(({ key, title }) => element("option", { value: key }, title));
      const list = element("select", { "aria-label": "What to show" }, ...options);
      list.addEventListener("change", () => this.#editor?.choose(list.value));
      holder.replaceChildren(...(others.length ? [list] : []));
    }
    const list = holder.querySelector("select");
    if (list) list.value = view.key;
  }

  /** @param {Event} event */
  #activate(event) {
    const part = around(event, "button[data-input], [data-run], [data-source]");
    if (!part || event.defaultPrevented) return;
    const control = part.getAttribute("data-input");
    const source = this.#sourceOf(part);
    if (control) {
      /** @type {unknown} */
      const value = JSON.parse(part.getAttribute("data-value") ?? "null");
      this.#editor?.send({ [control]: value });
    } else if (source) {
      this.#editor?.reveal(source);
    } else {
      this.#editor?.run();
    }
  }

  /** @param {Element} part */
  #sourceOf(part) {
    return this.#view?.sources[Number(part.getAttribute("data-source") ?? -1)];
  }

  /** @returns {Context} */
  #context() {
    const subject = this.#subject;
    return {
      root: this.#root,
      isLive: this.#editor !== undefined,
      asset: (id) => decode(this.#assets.get(id) ?? ""),
      note: (sentence) => {
        if (subject !== this.#subject) return;
        this.#scenesNotes.add(sentence);
        this.setNotes([...(this.#view?.notes ?? []), ...this.#scenesNotes]);
      },
      send: (input) => this.#editor?.send(input),
      request: (method, params) =>
        this.#editor?.request(method, params) ?? Promise.reject(new Error("This needs an editor.")),
    };
  }
}

/**
 * @param {Position} a
 * @param {Position} b
 */
function isInOrder(a, b) {
  return a.line < b.line || (a.line === b.line && a.character <= b.character);
}

/** @param {string} base64 */
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
