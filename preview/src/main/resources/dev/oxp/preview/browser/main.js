import { Display } from "./page/display.js";
import { follow } from "./page/live.js";

const darkness = matchMedia("(prefers-color-scheme: dark)");
const followSystem = () => (document.body.dataset.theme = darkness.matches ? "dark" : "light");
// VS Code marks the body with its own theme.
if (!globalThis.acquireVsCodeApi) {
  followSystem();
  darkness.addEventListener("change", followSystem);
}

const embedded = document.getElementById("view")?.textContent;
if (embedded) {
  /** @type {unknown} */
  const view = JSON.parse(embedded);
  new Display().show(/** @type {import("./types.js").View} */ (view), "");
} else {
  follow();
}
