import assert from "node:assert/strict";
import { describe } from "node:test";
import { workbenchSuite } from "./suite";
import type { Workbench } from "./workbench";

const pack = {
  files: {
    "gift.oxp/Config/script.js":
      'this.name = "gift";\nthis.startUpComplete = function () { player.credits += 5; };\n',
    "gift.oxp/Tests/gift.js":
      'test("pays five", function () {\n  expect(player.credits).toBe(105);\n});\n' +
      'test("pays six", function () {\n  expect(player.credits).toBe(106);\n});\n',
  },
};

async function showTests(ui: Workbench): Promise<void> {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("gift.js");
  await ui.page.locator(".testing-run-glyph").nth(1).waitFor();
  await ui.run("Testing: Focus on Test Explorer View");
}

function row(ui: Workbench, label: string) {
  return ui.page.locator(`.test-explorer .monaco-list-row[aria-label*="${label}"]`);
}

describe("in a trusted workspace", () => {
  const test = workbenchSuite();

  test("a pack's tests are listed, run, and mended", pack, async ({ ui }) => {
    await showTests(ui);
    await ui.run("Test: Run All Tests");
    await row(ui, "gift.oxp (Failed)").waitFor();
    await ui.page.locator(".testing-run-glyph.codicon-testing-passed-icon").waitFor();
    await ui.find(".test-error-content-widget", /106/).waitFor();

    await ui.open("gift.js");
    await ui.press("Escape");
    await ui.goTo(5, 34);
    await ui.press("Backspace");
    await ui.type("5");
    // Unlike the command for the cursor, this does not wait for VS Code's own save.
    await ui.page.locator(".testing-run-glyph.codicon-testing-failed-icon").click();
    await row(ui, "gift.oxp (Passed)").waitFor();
  });

  const halfRun = {
    files: {
      ...pack.files,
      "gift.oxp/Config/script.js":
        pack.files["gift.oxp/Config/script.js"] + "this.shipDied = function () {\n  log(1);\n};\n",
    },
  };
  test("coverage shows what the tests have not run", halfRun, async ({ ui }) => {
    await showTests(ui);
    await ui.run("Test: Run All Tests with Coverage");
    await ui.find(".test-coverage-list-item", /script\.js.*\d%/).click();
    await ui.page.locator(".coverage-deco-gutter.coverage-deco-miss").first().waitFor();
    await ui.page.locator(".coverage-deco-gutter.coverage-deco-hit").first().waitFor();
  });
});

describe("in an untrusted workspace", () => {
  const test = workbenchSuite({ restricted: true });

  test("tests are listed, but not run without trust", pack, async ({ ui }) => {
    await showTests(ui);
    await ui.run("Test: Run All Tests");
    await ui.find(".monaco-dialog-box", /trust/i).getByText("Cancel").click();
    await row(ui, "gift.oxp (Not yet run)").waitFor();
    assert.equal(await row(ui, "Passed").count(), 0);
  });
});
