import assert from "node:assert/strict";
import { halfScreen, inSight, pageSuite } from "./harness.js";

const test = pageSuite();
const FILE = "Missions/widow.mission";
const example = { example: "black-widow.oxp" };
const shown = (page) => page.locator(".part:visible");
const words = async (locator) => (await locator.allTextContents()).join(" ").replace(/\s+/g, " ");

test("a written story has its route", example, async ({ page, write }) => {
  await write(FILE);
  assert.match(
    await words(page.locator("#legs")),
    /Lave → Leesti1 jump, 12.96 hours.*Leesti → Diso/,
  );
  assert.equal(await page.locator(".route[points='80,346 52,372']").count(), 1);
  await inSight(page.locator("#box-offer"));
});

test("a click shows the screens of a stage", example, async ({ page, write }) => {
  await halfScreen(page);
  await write(FILE);
  await page.locator("#box-stage-relief").click();
  assert.match(await words(shown(page).locator(".screen")), /^Leesti Relief Office/);
  await inSight(shown(page).locator(".screen .title"));
  await page.getByRole("button", { name: "Show the route" }).click();
  await inSight(page.locator("#chart-0"));
  await page.locator("#box-offer").press("Enter");
  assert.deepEqual(await shown(page).locator(".choice").allTextContents(), ["Accept", "Decline"]);
});

test("a story follows its text", example, async ({ page, editor }) => {
  await editor.post({ type: "theme", dark: true });
  await editor.open(FILE, "Lie for her");
  assert.deepEqual(await shown(page).locator(".choice").allTextContents(), [
    "Testify against her",
    "Lie for her",
  ]);
  assert.equal(await words(page.locator("[data-to=ending-mercy]")), "“Lie for her”");
  assert.equal(await editor.follow(shown(page).getByText("end with mercy")), "end with mercy");

  await editor.edit(FILE, "end with mercy", "give 1 credit");
  assert.equal(await page.locator("[data-to=ending-mercy]").count(), 0);
  assert.match(await words(shown(page).locator(".problems")), /the story stops in stage fight/);
  assert.equal(await page.locator("#box-stage-fight.warning").count(), 1);
});
