import { around } from "../page/dom.js";

/** The switches, sliders and list of parts. Their state outlives the elements, which each edit replaces. */
export class Controls {
  /** @type {Map<string, boolean>} */
  #switches = new Map();
  /** @type {Map<string, number>} */
  #sliders = new Map();
  /** @type {Element | null} */
  #pointedAt = null;
  #root;

  /**
   * @param {HTMLElement} root
   * @param {() => void} changed
   * @param {AbortSignal} signal
   */
  constructor(root, changed, signal) {
    this.#root = root;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) this.#switches.set("clock", false);
    root.addEventListener(
      "input",
      ({ target }) => {
        if (!(target instanceof HTMLInputElement)) return;
        const { show, binding } = target.dataset;
        if (show) this.#switches.set(show, target.checked);
        if (binding) this.#sliders.set(binding, target.valueAsNumber);
        this.restore();
        changed();
      },
      { signal },
    );
    for (const type of ["pointerover", "pointerleave", "focusin"]) {
      root.addEventListener(
        type,
        (event) => {
          const part = around(event, "[data-mark]");
          if (part !== this.#pointedAt) changed();
          this.#pointedAt = part;
        },
        { signal },
      );
    }
    root.addEventListener("cursor", changed, { signal });
  }

  restore() {
    for (const input of this.#root.querySelectorAll("input")) {
      const { show = "", binding = "" } = input.dataset;
      const value = this.#sliders.get(binding);
      if (show && !input.disabled) input.checked = this.#switches.get(show) ?? input.checked;
      if (value !== undefined) {
        input.valueAsNumber = value;
        input.nextElementSibling?.replaceChildren(String(value));
      }
    }
  }

  /** @param {string} name */
  shows(name) {
    return this.#root.querySelector(`#show-${name}:checked`) !== null;
  }

  /** @param {string} binding */
  slider(binding) {
    return this.#sliders.get(binding);
  }

  /** The mark of the part that the mouse, the focus or the editor's cursor is on. */
  get chosen() {
    const part = this.#pointedAt?.isConnected
      ? this.#pointedAt
      : this.#root.querySelector("[data-mark].at-cursor");
    return Number(part?.getAttribute("data-mark") ?? -1);
  }
}
