/** @import { Context, Scene } from "../types.js" */
/** @import { CommanderData, Draft, MapData } from "./types.js" */
import { element, find, prose } from "../page/dom.js";
import { Explorer, chosenIn } from "./explorer.js";
import { tenths } from "./panels.js";

/** @typedef {{ read: string, draft: Draft, saved?: string }} Work The file's bytes, and what the form has made. */

/** @type {Map<string, Work>} By file, so that a look at another preview loses no change. */
const works = new Map();

/** A commander's form. The server checks each change, in the order in which they are made. */
class Form {
  #context;
  #mapData;
  #work;
  #explorer;
  #queue = Promise.resolve();
  #isOpen = true;

  /**
   * @param {Context} context
   * @param {MapData} mapData
   * @param {Work} work
   */
  constructor(context, mapData, work) {
    this.#context = context;
    // Without their names, a search cannot lead the commander off to another galaxy.
    this.#mapData = {
      ...mapData,
      galaxies: mapData.galaxies.map(({ spec }) => ({ spec, names: [] })),
    };
    this.#work = work;
    const { root, isLive } = context;
    if (!isLive) find(root, "#galaxy", HTMLSelectElement).disabled = true;
    this.#explorer = new Explorer(
      context,
      {
        chooseGalaxy: (spec) => {
          this.#change("gal-seed", spec);
        },
        chooseHome: isLive
          ? (id) => {
              this.#change("world", String(id));
            }
          : undefined,
      },

      { mapData, details: work.draft.details, marks: [] },
    );
    this.#show();
    this.#listen();
  }

  /** An answer that is still to come goes into the work, but the page is now another view's. */
  close() {
    this.#isOpen = false;
  }

  #listen() {
    const { root } = this.#context;
    const form = find(root, "#form", HTMLElement);
    form.addEventListener("change", ({ target: field }) => {
      if (!(field instanceof HTMLInputElement)) return;
      this.#change(
        field.name,
        field.type === "checkbox" ? String(field.checked) : field.value,
        field,
      );
    });
    root.querySelector("#to-map")?.addEventListener("click", () => {
      find(root, ".map", HTMLElement).scrollIntoView({ block: "center" });
      find(root, "#chart", SVGSVGElement).focus({ preventScroll: true });
    });
    root.querySelector("#save")?.addEventListener("click", () => {
      this.#inTurn("Not saved", () => this.#save());
    });
    root.querySelector("#reload")?.addEventListener("click", () => {
      this.#inTurn("Not read", async () => {
        this.#work.draft = await this.#ask({});
        this.#work.read = this.#work.draft.bytes;
        for (const field of form.querySelectorAll("input")) {
          judge(field, "");
          field.value = field.defaultValue;
          field.checked = field.defaultChecked;
        }
        this.#show();
      });
    });
  }

  /**
   * @param {string} name
   * @param {string} value
   * @param {HTMLInputElement} [field] Where it was typed, unless it comes from the map.
   */
  #change(name, value, field) {
    this.#inTurn("Not changed", async () => {
      try {
        this.#work.draft = await this.#ask({ draft: this.#work.draft.bytes, name, value });
      } catch (refusal) {
        if (field) judge(field, messageOf(refusal));
        this.#show();
        throw refusal;
      }
      const own = find(this.#context.root, `#field-${name}`, HTMLInputElement);
      judge(own, "");
      if (!field || field.value === value) own.value = own.defaultValue;
      this.#show();
    });
  }

  async #save() {
    // A request goes to the file that is shown, which by now may be another.
    if (!this.#isOpen) return;
    const bad = this.#context.root.querySelector("#form [aria-invalid=true]");
    if (bad instanceof HTMLInputElement) {
      bad.focus();
      throw new Error(bad.title);
    }
    this.#work.draft = await this.#ask({ draft: this.#work.draft.bytes, read: this.#work.read });
    this.#work.read = this.#work.saved = this.#work.draft.bytes;
    this.#show();
  }

  #show() {
    if (!this.#isOpen) return;
    const { root } = this.#context;
    const { draft, read, saved } = this.#work;
    for (const { name, value, note } of draft.entries) {
      offer(find(root, `#field-${name}`, HTMLInputElement), value);
      root.querySelector(`#note-${name}`)?.replaceChildren(note);
    }
    root.querySelectorAll(".price").forEach((cell, good) => {
      cell.textContent = tenths(draft.prices[good] ?? 0);
    });
    const chosen = chosenIn(draft.details.spec);
    if (chosen.home !== draft.docked || chosen.selected < 0) chosen.selected = draft.docked;
    chosen.home = draft.docked;
    this.#explorer.show({ mapData: this.#mapData, details: draft.details, marks: [] });
    if (draft.bytes !== read) this.#say("There are changes to save.", "warning");
    else if (read === saved) this.#say("Saved.", "faint");
    else
      this.#say(draft.isSound ? "" : "The file's checksum is wrong. Saving mends it.", "warning");
  }

  /**
   * @param {string} failure How the message starts if the step fails.
   * @param {() => Promise<void>} step
   */
  #inTurn(failure, step) {
    this.#queue = this.#queue.then(step).catch((/** @type {unknown} */ refusal) => {
      this.#say(`${failure}: ${messageOf(refusal)}`, "error");
    });
  }

  /** @param {object} params */
  async #ask(params) {
    return /** @type {Draft} */ (await this.#context.request("oxp/previewCommander", params));
  }

  /**
   * @param {string} sentence
   * @param {string} tone
   */
  #say(sentence, tone) {
    const status = this.#isOpen ? this.#context.root.querySelector("#status") : null;
    status?.replaceChildren(element("span", { class: tone }, ...prose(sentence)));
  }
}

/**
 * Gives a field the draft's value. What is refused, still being typed, or not yet answered stays.
 * @param {HTMLInputElement} field
 * @param {string | number | boolean} value
 */
function offer(field, value) {
  if (typeof value === "boolean") {
    if (field.checked === field.defaultChecked) field.checked = value;
    field.defaultChecked = value;
  } else if (field.defaultValue !== String(value)) {
    if (field.value === field.defaultValue) field.value = String(value);
    field.defaultValue = String(value);
  }
}

/**
 * @param {HTMLInputElement} field
 * @param {string} fault Empty if there is none.
 */
function judge(field, fault) {
  field.ariaInvalid = String(fault !== "");
  field.title = fault;
}

/** @param {unknown} refusal */
function messageOf(refusal) {
  return refusal instanceof Error ? refusal.message : String(refusal);
}

/**
 * @param {Context} context
 * @returns {Scene}
 */
export function commanderScene(context) {
  /** @type {Form | undefined} */
  let form;
  return {
    update(sent) {
      const { file, mapData, draft } = /** @type {CommanderData} */ (sent);
      const old = works.get(file);
      const isStillGood = old && (old.draft.bytes !== old.read || old.read === draft.bytes);
      const work = isStillGood ? old : { read: draft.bytes, draft };
      works.set(file, work);

      form?.close();
      form = new Form(context, mapData, work);
    },
    dispose() {
      form?.close();
    },
  };
}
