import assert from "node:assert/strict";
import { eventually, ONE_TRY } from "./patience";
import { workbenchSuite } from "./suite";
import type { Workbench } from "./workbench";

const test = workbenchSuite();

const SCRIPT = "depot.oxp/Scripts/depot.js";
const SHIPS = "depot.oxp/Config/shipdata.plist";
const depot = {
  files: {
    [SHIPS]: `{
  depot = { like_ship = "coriolis-station"; roles = "depot_station"; script = "depot.js"; };
  guard = { like_ship = "viper"; roles = "depot_guard"; };
}
`,
    [SCRIPT]: `"use strict";
this.name = "depot";
this.$label = "depot_guard";
this.$title = "depot_guard";
this.otherShipDocked = function (whom) {
  system.addShips("depot_guard", 1);
  
};
`,
    "depot.oxp/Tests/docking.js": "var size = 1;\n",
    "site/page.js": "var size = 1;\n",
  },
};

/** Waits until both our server and TypeScript's have the script, and goes to its empty line. */
async function openScript(ui: Workbench): Promise<void> {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("depot.js");
  // TypeScript fades the unused parameter.
  await ui.page.locator(".squiggly-inline-unnecessary").first().waitFor();
  await ui.goTo(7, 3);
}

/** Types, and gives the labels on offer once a given one is among them. */
async function offered(ui: Workbench, typed: string, label: string): Promise<string[]> {
  await ui.type(typed);
  await ui.summon(["Control+Space"], ui.suggestion(new RegExp(`^${label}$`)));
  return ui.page.locator(".suggest-widget .monaco-list-row .label-name").allInnerTexts();
}

async function expectOnce(ui: Workbench, typed: string, label: string): Promise<string[]> {
  const labels = await offered(ui, typed, label);
  assert.equal(labels.filter((each) => each === label).length, 1, labels.join(", "));
  return labels;
}

test("a station's members are completed in its script", depot, async ({ ui }) => {
  await openScript(ui);
  await ui.type("this.ship.");
  await ui.suggestion(/./).waitFor();
  await expectOnce(ui, "launchShipW", "launchShipWithRole");
});

test("a role is completed in a string", depot, async ({ ui }) => {
  await openScript(ui);
  await ui.type('whom.hasRole("');
  await ui.suggestion(/./).waitFor();
  await expectOnce(ui, "depot_", "depot_guard");
  await ui.find(".parameter-hints-widget", /hasRole\(role/).waitFor();
});

test("only a pack's script loses the browser's names", depot, async ({ ui }) => {
  await openScript(ui);
  assert.ok(!(await expectOnce(ui, "w", "worldScripts")).includes("window"));
  await ui.suggestion(/^while$/).waitFor();
  await ui.press("Escape", "Backspace");
  assert.ok(!(await expectOnce(ui, "[].in", "indexOf")).includes("includes"));

  await ui.press("Escape");
  await ui.open("page.js");
  await ui.press("Control+End");
  await expectOnce(ui, "docum", "document");
});

const checked = {
  files: {
    ...depot.files,
    [SCRIPT]: depot.files[SCRIPT].replace(/.*/, "// @ts-check"),
    [SCRIPT.replace(/\/.*/, "/Tests/helpers.js")]: "function flyHome() {}\n",
  },
};

test("with the typings, nothing is doubled and types are checked", checked, async ({ ui }) => {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.run("OXP: Write Script Typings");
  await ui.message("The typings are written").waitFor();
  await openScript(ui);
  await expectOnce(ui, "var   leak=player.ship.fuelLe", "fuelLeakRate");
  await ui.suggestion("fuelLeakRate").click();
  await ui.run("Format Document");
  await ui.expectText(/var leak = player\.ship\.fuelLeakRate/);

  await eventually(async () => {
    await ui.page.mouse.move(0, 0);
    await ui.editor.getByText("fuelLeakRate").hover();
    await ui.find(".monaco-hover", "fuelLeakRate").waitFor(ONE_TRY);
  });
  assert.doesNotMatch(await ui.find(".monaco-hover", "fuelLeakRate").innerText(), /\(property\)/);

  await ui.run("Focus on Outline View");
  const rows = ui.page.locator(".outline-tree .monaco-list-row", { hasText: "otherShipDocked" });
  await rows.first().waitFor();
  assert.equal(await rows.count(), 1);

  await ui.goTo(2, 1);
  await ui.type("clock.days.trim();\n");
  await ui.run("View: Focus Problems");
  await ui.problem("Property 'trim' does not exist on type 'number'").waitFor();

  await ui.open("docking.js");
  await ui.press("Control+End");
  await expectOnce(ui, "expect(1).toB", "toBe");
  await ui.press("Escape", "End", "Enter");
  await expectOnce(ui, "flyH", "flyHome");
});

test("a role is renamed through the preview", depot, async ({ ui, read }) => {
  await openScript(ui);
  await ui.goTo(6, 22);
  const box = await ui.summon(["F2"], ui.page.locator(".rename-box input"));
  await box.fill("depot_patrol");
  await ui.press("Enter");
  const tick = (line: string) =>
    ui.find(".bulk-edit-panel .monaco-list-row", line).locator("input[type=checkbox]");
  assert.equal(await tick("$title").isChecked(), false);
  await tick("$label").check();
  await ui.photograph("rename-preview");
  await ui.find(".bulk-edit-panel .monaco-button", "Apply").click();
  await eventually(async () => {
    assert.match(await read(SHIPS), /roles = "depot_patrol"/);
    assert.match(
      await read(SCRIPT),
      /label = "depot_patrol"[^]*title = "depot_guard"[^]*addShips\("depot_patrol"/,
    );
  });
});
