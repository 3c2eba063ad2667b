import assert from "node:assert/strict";
import { describe } from "node:test";
import { workbenchSuite } from "./suite";
import type { Workbench } from "./workbench";

const SCRIPT = `this.name = "gift";
this.startUpComplete = function () {
	var gift = 5;
	gift += 2;
	player.credits += gift;
};
`;

const pack = {
  files: {
    "gift.oxp/Config/script.js": SCRIPT,
    "gift.oxp/Tests/gift.js":
      'test("pays seven", function () {\n\texpect(player.credits).toBe(107);\n});\n' +
      'test("pays six", function () {\n\texpect(player.credits).toBe(106);\n});\n',
  },
};

const faulty = {
  files: {
    "gift.oxp/Config/script.js": `this.name = "gift";
this.shipLaunchedFromStation = function () {
	player.shp.fuel = 0;
};
this.shipExitedWitchspace = function () {
	var nobody = null;
	nobody.explode();
};
`,
  },
};

function lineOf(text: string, part: string): number {
  return text.split("\n").findIndex((line) => line.includes(part)) + 1;
}

async function breakAt(ui: Workbench, file: string, line: number): Promise<void> {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open(file);
  await ui.goTo(line, 1);
  await ui.press("F9");
  await ui.page.locator(".editor-instance .codicon-debug-breakpoint").waitFor();
}

async function expectStop(ui: Workbench, file: string, line: number): Promise<void> {
  const top = ui.page.locator(".debug-call-stack .stack-frame").first();
  await top.filter({ hasText: new RegExp(`${file}\\s*${line}(:|$)`) }).waitFor();
}

async function expectVariable(ui: Workbench, name: string, value: string): Promise<void> {
  await ui.find(".debug-variables .monaco-list-row", new RegExp(`${name}\\W+${value}$`)).waitFor();
}

describe("in a trusted workspace", () => {
  const test = workbenchSuite();

  test("a test stops at a breakpoint, and steps both ways", pack, async ({ ui }) => {
    await breakAt(ui, "script.js", 4);
    await ui.open("gift.js");
    await ui.page.locator(".testing-run-glyph").first().click({ button: "right" });
    await ui.find(".monaco-menu .action-item", "Debug Test").click({ delay: 200 });
    await expectStop(ui, "script.js", 4);
    await expectVariable(ui, "gift", "5");
    await ui.press("F10");
    await expectStop(ui, "script.js", 5);
    await expectVariable(ui, "gift", "7");
    await ui.photograph("debugger");
    await ui.page.locator('.debug-toolbar [aria-label^="Step Back"]').click();
    await expectStop(ui, "script.js", 4);
    await expectVariable(ui, "gift", "5");
    await ui.press("F5");
    await ui.open("gift.js");
    await ui.page.locator(".testing-run-glyph.codicon-testing-passed-icon").waitFor();

    await ui.run("Remove All Breakpoints");
    await ui.goTo(5, 1);
    await ui.run("Test: Debug Test at Cursor");
    await expectStop(ui, "gift.js", 5);
    await ui.press("F5");
    await ui.page.locator(".testing-run-glyph.codicon-testing-failed-icon").waitFor();
  });

  test("F5 debugs the test at the cursor, with no launch.json", pack, async ({ ui }) => {
    await breakAt(ui, "gift.js", 5);
    await ui.press("F5");
    await ui.pick("Oolite Pack");
    await expectStop(ui, "gift.js", 5);
  });

  const courier = { examples: { "courier-run.oxp": "courier-run.oxp" } };
  test(
    "a mission stops at its callback, and steps into the script",
    courier,
    async ({ ui, read }) => {
      const line = lineOf(
        await read("courier-run.oxp/Missions/courier.mission"),
        "completedCallback",
      );
      await breakAt(ui, "courier.mission", line);
      await ui.open("courier.js");
      await ui.page.locator(".testing-run-glyph").first().waitFor();
      await ui.goTo(4, 1);
      await ui.run("Test: Debug Test at Cursor");
      await expectStop(ui, "courier.mission", line);
      await ui.press("F11");
      const script = await read("courier-run.oxp/Scripts/courier-run.js");
      await expectStop(ui, "courier-run.js", lineOf(script, "A clerk signs"));
      await ui.find(".debug-variables .monaco-list-row", "Mission variables").click();
      await expectVariable(ui, "courier_run_case_status", 'completed"');
      await ui.find(".pane-header", "Watch").click();
      await ui.run("View: Toggle Panel Visibility");
    },
  );

  const tug = { examples: { "tug.oxp": "salvage-tug.oxp" } };
  test("F5 in an AI stops at its action", tug, async ({ ui, read }) => {
    const line = lineOf(await read("tug.oxp/AIs/salvageTugAI.plist"), "setStateTo:");
    await breakAt(ui, "salvageTugAI.plist", line);
    await ui.press("F5");
    await expectStop(ui, "salvageTugAI.plist", line);
  });

  test("an exception of a run is debugged, past an earlier one", faulty, async ({ ui }) => {
    await ui.statusItem(/Oolite \d/).waitFor();
    await ui.open("script.js");
    await ui.run("OXP: Run Pack Without the Game");
    await ui.message("found 2 errors").waitFor();
    await ui.page.locator(".codelens-decoration a", { hasText: "Debug this" }).nth(1).click();
    await expectStop(ui, "script.js", 7);
    await expectVariable(ui, "nobody", "null");
  });
});

describe("in an untrusted workspace", () => {
  const test = workbenchSuite({ restricted: true });

  test("nothing is played or debugged without trust", faulty, async ({ ui }) => {
    await ui.statusItem(/Oolite \d/).waitFor();
    await ui.open("script.js");
    await ui.run("OXP: Run Pack Without the Game");
    await ui.message("trusted workspace").waitFor();
    await ui.press("F5");
    await ui.find(".monaco-dialog-box", /trust/i).getByText("Cancel").click();
    assert.equal(await ui.page.locator(".debug-toolbar:visible").count(), 0);
  });
});
