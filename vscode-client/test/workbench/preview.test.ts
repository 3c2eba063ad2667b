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
  // The diagram opens large enough to read, which in this narrow pane hides its last state.
  await preview.getByRole("button", { name: "Show all of it" }).click();
  await state("FLEE").click();
  await ui.expectCursor(20);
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

test("a ship is drawn, and follows the cursor and an edit", project, async ({ ui }) => {
  const preview = previewOf(ui);
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("shipdata.plist");
  await ui.goTo(35, 1);
  await ui.page.getByRole("button", { name: /Open Preview to the Side/ }).click();
  await preview.getByRole("heading", { name: "(salvage_tug)" }).waitFor();
  await eventually(async () => {
    assert.ok((await yellowPixels(ui, await preview.locator("#ship").screenshot())) > 500);
  });

  await preview.getByText("max_flight_speed").click();
  await ui.expectCursor(14);
  await preview.getByRole("heading", { name: "salvage_tug_template" }).waitFor();
  await ui.press("End", "ArrowLeft");
  await ui.type("7");
  await preview.getByRole("cell", { name: "1807" }).first().waitFor();
});

/** The tug's paint, which comes from its texture. */
function yellowPixels({ page }: Workbench, png: Buffer): Promise<number> {
  return page.evaluate<number>(`(async () => {
    const image = await createImageBitmap(new Blob([new Uint8Array([${png.join()}])]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((red, i) => i % 4 === 0 && red > 170 && data[i + 1] > 110 && data[i + 2] < 80).length;
  })()`);
}
