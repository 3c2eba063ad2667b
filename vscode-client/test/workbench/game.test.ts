import path from "node:path";
import { MODULE } from "./codeServer";
import { workbenchSuite } from "./suite";

const test = workbenchSuite();

const gift = {
  "gift.oxp/manifest.plist":
    '{ identifier = "dev.oxp.gift"; title = Gift; version = "1"; required_oolite_version = "1.90"; }',
  "gift.oxp/Config/script.js":
    '"use strict";\nthis.name = "gift";\nthis.$weigh = function (cargo) {\n\treturn cargo.mass;\n};\n',
};

const game = path.join(MODULE, "../cli/src/test/stand-in/oolite.app");
const installed = {
  files: { ...gift, ".vscode/settings.json": JSON.stringify({ "oxp.game": game }) },
};

test("Run in Oolite shows faults, evaluates and replaces", installed, async ({ ui }) => {
  const printed = (text: string | RegExp) => ui.find(".repl .monaco-list-row", text).waitFor();
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("script.js");
  await ui.run("OXP: Run in Oolite");
  await printed("script.js:4:9");
  await ui.page.locator(".repl-input-wrapper").click();
  await ui.type("6 * 7");
  await ui.press("Enter");
  await printed(/^\s*42\s*$/);
  await ui.open("script.js");
  await ui.goTo(4, 9);
  await ui.type("2 * ");
  await ui.press("Control+S");
  await printed("replaced `$weigh`");
  await ui.photograph("in-oolite");
  await ui.run("Debug: Stop");
  await ui.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
});

const sent = {
  files: {
    ...gift,
    ".vscode/settings.json": '{ "oxp.game": "none" }',
    "player.log":
      "10:00:00.000 [script.javaScript.exception.unexpectedType]: ***** JavaScript exception (gift): TypeError: cargo is undefined\n",
  },
};

test("Open Log shows a log's faults as problems", sent, async ({ ui }) => {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.run("OXP: Open Log");
  await ui.message("name the log").getByText("Choose a Log...").waitFor();
  await ui.open("player.log");
  await ui.run("OXP: Open Log");
  const fault = ui.problem(/cargo is undefined.*Ln 4/);
  await fault.waitFor();
  await ui.photograph("log");
  await ui.run("OXP: Close Log");
  await fault.waitFor({ state: "hidden" });
});
