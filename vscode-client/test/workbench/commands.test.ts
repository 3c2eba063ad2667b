import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import path from "node:path";
import { writeFiles } from "../files";
import { eventually, ONE_TRY } from "./patience";
import { workbenchSuite } from "./suite";

const test = workbenchSuite();
const tugs = { examples: { good: "salvage-tug.oxp", broken: "broken-tug.oxp" } };

test("packs are checked and built from the status item", tugs, async ({ ui, root }) => {
  const archivesIn = async (pack: string) =>
    (await readdir(path.join(root, pack))).filter((name) => name.endsWith(".oxz"));
  await ui.statusItem(/Oolite \d/).click();
  await ui.pick("Build OXZ");
  await ui.pick("broken");
  await ui
    .message(/Nothing was built: broken has \d+ errors/)
    .getByText("Show Problems")
    .click();
  await ui.problem("SERACH").waitFor();
  assert.deepEqual(await archivesIn("broken"), []);

  await ui.open("salvageTugAI.plist");
  await ui.run("OXP: Build OXZ");
  await ui.message(/Built \S+\.oxz/).waitFor();
  assert.deepEqual(await archivesIn("good"), ["dev.oxp.example.salvage-tug-1.0.oxz"]);

  await ui.goTo(3, 31);
  await ui.type("H");
  await ui.run("OXP: Check Pack");
  await ui.message("good has 1 error.").waitFor();
});

const notes = { files: { "notes.txt": "" } };

test("the walkthrough starts a pack", notes, async ({ ui, read }) => {
  await ui.run("OXP: Build OXZ");
  await ui.message("No Oolite pack is open").waitFor();
  await ui.run("OXP: Get Started");
  await ui.find(".getting-started-step .monaco-button", "New Pack").click();
  await ui.pick("Ship");
  await ui.answer("The pack's name", "Tug?");
  await ui.answer("cannot have ?", "Rusty Tug");
  await ui.answer("Your name", 'Zoë "Z" & Co');
  const dialog = ui.find(".quick-input-widget", "Where should Rusty Tug.oxp go?");
  await ui.find(".quick-input-list .monaco-list-row", "..").waitFor();
  await dialog.getByText("Make It Here").click();
  await ui.expectLanguage("Oolite Property List");
  assert.match(await read("Rusty Tug.oxp/manifest.plist"), /"Zoë \\"Z\\" & Co"/);
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.run("OXP: Check Pack");
  await ui.message("has no problems").waitFor();
});

const started = { examples: { "tug.oxp": "salvage-tug.oxp" } };

test("a new pack is not put inside another unasked", started, async ({ ui, root, read }) => {
  await ui.run("OXP: New Pack...");
  await ui.pick("Script");
  await ui.answer("The pack's name", "Second");
  await ui.answer("Your name", "Zoë");
  const dialog = ui.find(".quick-input-widget", "Where should Second.oxp go?");
  await ui.pick("tug.oxp");
  await ui.find(".quick-input-list .monaco-list-row", "Scripts").waitFor();
  await dialog.getByText("Make It Here").click();
  await ui
    .find(".monaco-dialog-box", "inside the pack tug.oxp")
    .getByText("Make It Beside")
    .click();
  await ui.expectLanguage("Oolite Property List");
  assert.match(await read("Second.oxp/manifest.plist"), /Second/);
  assert.ok(!(await readdir(path.join(root, "tug.oxp"))).includes("Second.oxp"));
});

const dependent = {
  examples: { "../library": "salvage-tug.oxp" },
  files: {
    "mine.oxp/Config/shipdata.plist": '{ mine = { like_ship = salvage_tug; roles = "mine"; }; }',
    ".vscode/settings.json": "{}",
  },
};

test("a setting reaches the server, and outlasts a restart", dependent, async ({ ui, root }) => {
  await ui.run("View: Focus Problems");
  await ui.problem("salvage_tug").waitFor();
  // Nothing tells when the workbench has begun to watch the file.
  await eventually(async () => {
    await writeFiles(root, { ".vscode/settings.json": '{ "oxp.dependencies": ["../library"] }' });
    await ui.problem("salvage_tug").waitFor({ state: "hidden", ...ONE_TRY });
  });

  await ui.run("OXP: Restart Language Server");
  await ui.open("shipdata.plist");
  await ui.goTo(1, 11);
  await ui.type("thrustt = 1; ");
  await ui.problem("thrustt").waitFor();
  assert.equal(await ui.problem("salvage_tug").count(), 0);
  await ui.run("OXP: Show Log");
  await ui.find(".output-view", /Starting\sthe\slanguage[^]*Starting\sthe\slanguage/).waitFor();
});

const outdated = {
  files: {
    "old.oxp/Config/shipdata.plist": "{ old = { like_ship = adder; scanClass = CLASS_ROCK; }; }",
  },
};

test("an old pack is migrated", outdated, async ({ ui, read }) => {
  await ui.open("shipdata.plist");
  await ui.run("OXP: Migrate Pack");
  await ui.message(/Migrated old.oxp.*left for you/).waitFor();
  assert.match(await read("old.oxp/Config/shipdata.plist"), /scan_class = CLASS_ROCK/);
  assert.match(await read("old.oxp/manifest.plist"), /identifier/);
});
