import assert from "node:assert/strict";
import { eventually, ONE_TRY } from "./patience";
import { workbenchSuite } from "./suite";

const test = workbenchSuite();
const tug = { examples: { "salvage-tug.oxp": "salvage-tug.oxp" } };

test("a mistake is shown as it is typed, explained, and fixed", tug, async ({ ui }) => {
  await ui.run("View: Focus Problems");
  await ui.open("salvageTugAI.plist");
  await ui.goTo(3, 31);
  await ui.type("H");
  await ui.problem("no state `SEARCHH`").getByText("undefined-state").click();
  const page = ui.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await page.getByRole("heading", { name: "undefined-state" }).waitFor();

  await ui.run("View: Close All Editors in Group");
  await ui.goTo(3, 27);
  await ui.summon(["Control+."], ui.find(".action-widget .focused", "Write `SEARCH`"));
  await ui.press("Enter");
  await ui.expectText(/ENTER = \("setStateTo: SEARCH"\)/);
  await ui.find(".markers-panel", "No problems").waitFor();
});

test("a state is completed inside a string, and a key is explained", tug, async ({ ui }) => {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("salvageTugAI.plist");
  // Typing asks for suggestions only once, so the server must have the file by then.
  await ui.find(".codelens-decoration a", "Preview AI").waitFor();
  await ui.goTo(3, 31);
  await ui.press("Control+Backspace");
  await ui.type("COL");
  await ui.suggestion("COLLECT").click();
  await ui.expectText(/ENTER = \("setStateTo: COLLECT"\)/);

  await ui.open("shipdata.plist");
  await eventually(async () => {
    await ui.page.mouse.move(0, 0);
    await ui.editor.getByText("max_flight_speed").hover();
    await ui.find(".monaco-hover", /default/i).waitFor(ONE_TRY);
  });
});

const untidy = {
  ...tug,
  files: {
    "salvage-tug.oxp/Config/descriptions.plist": '{\n    a="b"\n  c="d";\n}\n',
    ".vscode/settings.json": '{ "editor.codeActionsOnSave": { "source.fixAll.oxp": "explicit" } }',
  },
};

test("a plist is mended on saving, and formatted", untidy, async ({ ui }) => {
  await ui.run("View: Focus Problems");
  await ui.problem("missing-separator").waitFor();
  await ui.open("descriptions.plist");
  await eventually(async () => {
    await ui.press("Control+s");
    await ui.find(".markers-panel", "missing-separator").waitFor({ state: "hidden", ...ONE_TRY });
  });
  await ui.run("Format Document");
  await ui.expectText(/a = "b";/);
});

test("hiding comes last, and not for a file that the game rejects", untidy, async ({ ui }) => {
  const fixesBeside = async (first: string) => {
    await ui.summon(["Control+."], ui.find(".action-widget", first));
    const fixes = await ui.page.locator(".action-widget .monaco-list-row.action").allInnerTexts();
    await ui.press("Escape");
    return fixes.map((fix) => (fix.startsWith("Hide") ? "hide" : "mend")).join(" ");
  };
  await ui.open("descriptions.plist");
  await ui.goTo(2, 10);
  assert.equal(await fixesBeside("Add `;`"), "mend");

  await ui.open("salvageTugAI.plist");
  await ui.goTo(3, 31);
  await ui.type("H");
  assert.match(await fixesBeside("Write `SEARCH`"), /^(mend ){2,}hide hide$/);
});

const courier = { examples: { "courier-run.oxp": "courier-run.oxp" } };

test("a callback is renamed in a mission and in its script", courier, async ({ ui, read }) => {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("courier.mission");
  await ui.goTo(21, 23);
  const box = await ui.summon(["F2"], ui.page.locator(".rename-box input"));
  await box.fill("$signed");
  await ui.press("Enter");
  await ui.expectText(/initiateCallback: \$signed/);
  await eventually(async () => {
    assert.match(await read("courier-run.oxp/Scripts/courier-run.js"), /this\.\$signed =/);
    assert.doesNotMatch(await read("courier-run.oxp/Missions/courier.mission"), /\$accepted/);
  });
});

const widow = { examples: { "black-widow.oxp": "black-widow.oxp" } };

test("a story is completed as it is typed", widow, async ({ ui }) => {
  await ui.statusItem(/Oolite \d/).waitFor();
  await ui.open("widow.mission");
  await ui.goTo(22, 100);
  await ui.type("\nreach Zaon");
  const proposal = ui.page.locator(".suggest-widget .monaco-list-row", { hasText: "Zaonce" });
  await (await ui.summon(["Control+Space"], proposal)).click();
  await ui.expectText(/reach Zaonce/);
});
