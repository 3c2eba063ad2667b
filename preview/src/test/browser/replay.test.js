import assert from "node:assert/strict";

import { halfScreen, inSight, namesDrawn, pageSuite } from "./harness.js";

const test = pageSuite();
const TESTS = "Tests/raid.js";
const AI = "AIs/salvageTugAI.plist";
const RAID = {
  example: "salvage-tug.oxp",
  files: {
    [TESTS]: `test("raid", function () {
  game.encounter({ seconds: 8, ships: { lone: { ship: "[salvage_tug]" } } });
  var result = game.encounter({ seconds: 120, ships: {
    tug: { ship: "[salvage_tug]", setUp: function (ship) { ship.removeEquipment("EQ_ESCAPE_POD"); } },
    raider: { like: "pirates", count: 3, holdFireChance: 0, relations: { tug: "enemy" } } } });
  expect(result.ships.tug.fate).toBe("docked");
});`,
  },
};
const row = (page, name) => page.locator(`#ships [data-ship="${name}"]`);
const time = async (page) => Number(await page.getByLabel("Time").inputValue());
const run = async (page, editor) => {
  await page.locator("#run").press("Enter");
  await editor.settled();
};

test("a test is replayed when asked", RAID, async ({ page, editor }) => {
  await editor.open(TESTS);
  assert.equal(await page.locator("#plot").count(), 0);
  await run(page, editor);
  const failure = page.locator(".remark.error");
  assert.match(await failure.innerText(), /The test failed. Expected .* raid.js:6/);
  assert.match(await editor.follow(failure.getByRole("link")), /^expect/);
  assert.match(await row(page, "tug").innerText(), /100%/);

  const tug = page.locator('#plot [data-ship="tug"] path');
  const start = await tug.boundingBox();
  await page.locator("#timeline button", { hasText: "FLEE" }).first().click();
  assert.match(await row(page, "tug").innerText(), /FLEE/);
  const fleeing = await time(page);
  await page.keyboard.press("ArrowUp");
  assert.ok((await time(page)) <= fleeing);
  await page.getByLabel("Time").press("End");
  assert.notDeepEqual(await tug.boundingBox(), start);
  assert.ok((await page.locator(".trail").first().getAttribute("points")).split(" ").length > 10);
  assert.doesNotMatch(await row(page, "tug").innerText(), /100%/);

  await page.locator("#encounter").selectOption({ index: 0 });
  assert.equal(await row(page, "tug").count(), 0);
  await page.getByLabel("Time").press("ArrowRight");
  assert.equal(await page.locator("#clock").innerText(), "0:01 / 0:08");
  await page.keyboard.press("Space");
  await page.locator("#clock", { hasText: "0:08 / 0:08" }).waitFor();
  await page.getByRole("button", { name: "Play" }).waitFor();
  assert.equal(await time(page), 8);
});

test("an edit keeps the replay, and runs nothing", RAID, async ({ page, editor }) => {
  await editor.open(TESTS);
  await run(page, editor);
  await page.getByLabel("Time").press("ArrowRight");
  await editor.open(TESTS, "expect");
  assert.equal(await page.locator("#notes").innerText(), "");

  await editor.edit(TESTS, "seconds: 120", "seconds: 3");
  assert.match(await page.locator("#notes").innerText(), /from before the last edit/);
  assert.equal(await time(page), 1);
  assert.doesNotMatch(await page.locator("#clock").innerText(), /0:03$/);
  await run(page, editor);
  assert.equal(await page.locator("#clock").innerText(), "0:00 / 0:03");
  assert.equal(await page.locator("#notes").innerText(), "");
});

test("an AI's replay is in the list, and outlasts the cursor", RAID, async ({ page, editor }) => {
  const choose = async () => {
    await page.getByLabel("What to show").selectOption("replay:pirates");
    await editor.settled();
  };
  await editor.open(AI);
  await choose();
  await run(page, editor);
  await editor.open(AI, "FLEE");
  assert.equal(await page.locator("#diagram").count(), 1);
  await choose();
  assert.equal(await row(page, "ship").count(), 1);
});

test("a written replay plays without an editor", RAID, async ({ page, write }) => {
  await write(`${AI}#replay:police`, "--run");
  assert.equal(await page.locator("#run").count(), 0);
  // The police start within a few pixels of each other.
  assert.ok((await namesDrawn(page, "#plot")) >= 3);
  // By the test's own clock, so that the replay cannot end before it is paused.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.getByRole("button", { name: "Play" }).click();
  await page.clock.runFor(300);
  await page.getByRole("button", { name: "Pause" }).click();
  await page.clock.runFor(300);
  assert.match(await page.locator("#clock").innerText(), /^0:01 /);
});

test("scooped canisters leave the plot", RAID, async ({ page, write }) => {
  await write("Tests/encounters.js#a tug collects the canisters around it", "--run");
  assert.match(await page.locator("#verdict").innerText(), /tug flying; canister \(3 scooped\)/);
  assert.match(await row(page, "tug").innerText(), /Salvage Tug, salvageTugAI.plist/);
  assert.equal(await page.locator("#plot .gone").count(), 0);
  await page.getByLabel("Time").press("End");
  assert.equal(await page.locator("#plot .gone").count(), 3);
  assert.match(await row(page, "canister3").innerText(), /scooped/);
});

test("the slider stays in sight on half a screen", RAID, async ({ page, editor }) => {
  await halfScreen(page);
  await editor.open(TESTS);
  await run(page, editor);
  assert.match(await row(page, "tug").innerText(), /Hits in all: \d+ made, [1-9]\d* taken/);
  assert.match(await page.locator("#timeline").innerText(), /hits tug, \d+ times/);
  const last = page.locator("#timeline button").last();
  await last.click();
  for (const part of [last, page.getByLabel("Time"), page.locator("#verdict")]) await inSight(part);
  assert.ok((await page.locator("#plot").boundingBox()).height > 220);
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
});

const STALLED = { files: { "AIs/aAI.js": 'new worldScripts["oolite-libPriorityAI"].Thing();' } };

test(
  "an AI that could not run is a warning at the top",
  STALLED,
  async ({ page, editor, write }) => {
    const warning = /^aAI.js could not run: it needs the priority library[^\n]*$/;
    await halfScreen(page);
    await editor.open("AIs/aAI.js");
    await page.getByLabel("What to show").selectOption("replay:trader");
    await editor.settled();
    await run(page, editor);
    assert.match(await page.locator("#notes").innerText(), warning);
    await editor.post({ type: "refresh" });
    assert.match(await page.locator("#notes").innerText(), warning);
    await write("AIs/aAI.js#replay:trader", "--run");
    assert.match(await page.locator("#notes").innerText(), warning);
  },
);
