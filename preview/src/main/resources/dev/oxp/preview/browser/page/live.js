/** @import { Position, ToPage, View } from "../types.js" */
import { Display } from "./display.js";
import { Host } from "./host.js";

/** @typedef {{ uri: string, position?: Position, key?: string }} Target */

/** Keeps the page showing what the editor's cursor is at. */
class Follower {
  #host = new Host();
  /** @type {Target | undefined} */
  #cursor;
  /** @type {Target & { key: string } | undefined} */
  #shown;
  /** @type {Record<string, unknown>} */
  #input = {};
  #isAsking = false;
  #isStale = false;
  /** @type {Target | undefined} The subject whose scripts the author has just asked to run. */
  #toRun;

  #display = new Display({
    reveal: ({ uri, range }) => {
      if (uri) this.#host.post({ type: "reveal", uri, range });
    },
    send: (input) => {
      Object.assign(this.#input, input);
      this.#ask(this.#shown);
    },
    choose: (key) => {
      this.#ask(this.#shown && { uri: this.#shown.uri, key });
    },
    run: () => {
      this.#toRun = this.#shown;
      this.#ask(this.#shown);
    },
    request: (method, params) => this.#host.request(method, { ...params, uri: this.#shown?.uri }),
  });

  start() {
    this.#host.listen((message) => {
      this.#receive(message);
    });
  }

  /** @param {ToPage} message */
  #receive(message) {
    if (message.type === "cursor") {
      this.#ask({ uri: message.uri, position: message.position, key: message.key });
    } else if (message.type === "refresh") {
      this.#ask(this.#cursor);
    } else if (message.type === "theme") {
      document.body.dataset.theme = message.dark ? "dark" : "light";
    }
  }

  /**
   * One request is out at a time, and what comes meanwhile shares the next.
   * @param {Target | undefined} target
   */
  #ask(target) {
    this.#cursor = target;
    this.#isStale = true;
    if (!this.#isAsking) void this.#catchUp();
  }

  async #catchUp() {
    this.#isAsking = true;
    document.body.ariaBusy = "true";
    while (this.#isStale && this.#cursor) {
      this.#isStale = false;
      try {
        await this.#update(this.#cursor);
      } catch (failure) {
        this.#display.setNotes([failure instanceof Error ? failure.message : String(failure)]);
      }
    }
    document.body.ariaBusy = "false";
    this.#isAsking = false;
  }

  /** @param {Target} cursor */
  async #update(cursor) {
    let target = this.#toRun ?? cursor;
    const run = this.#toRun !== undefined;
    this.#toRun = undefined;
    let view = await this.#request(target, run);
    // A shader or a script has no view of its own, but an edit there may change the one shown.
    if (this.#shown && (!view || (view.kind === "none" && target.uri !== this.#shown.uri))) {
      target = this.#shown;
      view = await this.#request(target, false);
    }
    if (!view) {
      this.#display.setNotes(["Nothing in this file has a preview."]);
    } else if (view.isBroken && this.#display.isSound && target.uri === this.#shown?.uri) {
      this.#display.setNotes([`${view.notes[0] ?? ""} This is the last good view.`]);
    } else {
      if (target.uri !== this.#shown?.uri || view.key !== this.#shown.key) this.#input = {};
      this.#shown = { uri: target.uri, position: target.position, key: view.key };
      this.#display.show(view, target.uri);
      this.#display.mark(cursor.uri, cursor.position);
      this.#host.post({ type: "title", text: view.title });
    }
  }

  /**
   * @param {Target} target
   * @param {boolean} run
   */
  async #request(target, run) {
    const view = await this.#host.request("oxp/preview", {
      ...target,
      run,
      inputFor: target.uri === this.#shown?.uri ? this.#shown.key : undefined,
      input: this.#input,
      held: this.#display.held,
    });
    return /** @type {View | null} */ (view);
  }
}

export function follow() {
  new Follower().start();
}
