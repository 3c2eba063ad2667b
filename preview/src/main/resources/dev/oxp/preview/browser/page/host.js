/** @import { ToPage } from "../types.js" */

/** The editor around the page, which passes requests on to the server. */
export class Host {
  #vscode = globalThis.acquireVsCodeApi?.();
  #lastId = 0;
  /** @type {Map<number, { resolve: (result: unknown) => void, reject: (error: Error) => void }>} */
  #waiting = new Map();

  /** @param {(message: ToPage) => void} listener */
  listen(listener) {
    window.addEventListener("message", (/** @type {MessageEvent<ToPage>} */ { data }) => {
      if (data.type !== "response") {
        listener(data);
        return;
      }
      const asker = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if (data.error) asker?.reject(new Error(data.error));
      else asker?.resolve(data.result ?? null);
    });
    this.post({ type: "ready" });
  }

  /** @param {object} message */
  post(message) {
    if (this.#vscode) this.#vscode.postMessage(message);
    else globalThis.oxpHost?.(JSON.stringify(message));
  }

  /**
   * @param {string} method
   * @param {object} params
   * @returns {Promise<unknown>}
   */
  request(method, params) {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject });
      this.post({ type: "request", id, method, params });
    });
  }
}
