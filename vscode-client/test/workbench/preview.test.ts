import assert from "node:assert/strict";
import { eventually } from "./patience";
import { workbenchSuite } from "./suite";
import type { Workbench } from "./workbench";

const test = workbenchSuite();
const project = { examples: { "tug.oxp": "salvage-tug.oxp" } };

function previewOf(ui: Workbench) {
  return ui.page.frameLocator("iframe.webview").frameLocator("#active-frame");
}

test("an AI is previewed, stepped and edited", project, async ({ ui }) => {
  const preview = previewOf(ui);
  const state = (name: string) => preview.locator(`.state[data-state="${name}"]`);
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("salvageTugAI.plist");
  await ui.find(".codelens-decoration a", "Preview AI").click();

  await preview.getByRole("button", { name: "TARGET_FOUND" }).click();
  await state("COLLECT").and(preview.locator(".current")).waitFor();
  await state("FLEE").click();
  await ui.statusItem("Ln 20,").waitFor();
  await state("FLEE").and(preview.locator(".at-cursor")).waitFor();

  await ui.type("X");
  await state("XFLEE").waitFor();
  assert.match((await state("FLEE").textContent()) ?? "", /missing/);
  await ui.press("Escape", "Backspace");
  await eventually(async () => {
    assert.equal(await preview.locator(".missing").count(), 0);
  });
  assert.equal(await preview.locator(".stack b").innerText(), "COLLECT");
});
