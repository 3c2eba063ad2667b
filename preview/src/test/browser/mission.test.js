import assert from "node:assert/strict";
import { pageSuite } from "./harness.js";

const test = pageSuite();
const FILE = "Missions/courier.mission";
const text = async (page, selector) =>
  (await page.locator(selector).innerText()).replace(/\s+/g, " ");

test("a mission follows its text", { example: "courier-run.oxp" }, async ({ page, editor }) => {
  await editor.open(FILE, "sealed case");
  assert.match(
    await text(page, "#entry"),
    /Carry a sealed case to Leesti Leesti 1 day 6 hours 250/,
  );
  assert.match(await text(page, "#details"), /A notary wants.* Accept mission Show destination$/);
  await page.getByLabel("Once accepted").check();
  assert.match(await text(page, "#details"), /Status Deliver.* 0% Complete mission Terminate/);
  assert.equal(await page.locator(".route").getAttribute("points"), "80,346 52,372");
  assert.match(await text(page, "#journey"), /1 jump, .* 12.96 hours. 17 hours 2 minutes to spare/);
  assert.equal(await editor.follow(page.locator("#details").getByText("50 ₢").last()), "50");

  await page.getByLabel("Part done").fill("65");
  await page.getByLabel("Part done").press("ArrowRight");
  await editor.edit(FILE, "250\n\tpenalty: 50", "100 penalty: 10 allowPartialComplete: yes");
  assert.deepEqual(await page.locator(".total:visible").allInnerTexts(), [
    "100 ₢",
    "67 ₢",
    "−3 ₢",
    "−10 ₢",
  ]);
  assert.ok(await page.getByLabel("Once accepted").isChecked());

  await editor.edit(FILE, "destination: Leesti", "destination: Zaonce");
  assert.match(await text(page, ".spare.error"), /^1 hour 22 minutes too late/);
  assert.deepEqual(await page.locator("text.key").allTextContents(), ["Lave", "Zaonce"]);
  await editor.open(FILE, "the answer");
  assert.equal(await text(page, ".stops"), "Leesti → Lave");
});

const script = `this.name = "Tug";
log("this line never runs");
this.$offer = function (board, reward) {
  board.$addBBMission({ description: "Tow <i>it</i>", source: 7, destination: 129, penalty: 10,
    payment: reward * 2, expiry: clock.adjustedSeconds + 3 * 86400, worldScript: this.name });
};`;

test(
  "a script's mission, written",
  { files: { "Config/script.js": script } },
  async ({ page, write }) => {
    await write("Config/script.js");
    assert.match(await text(page, "#entry"), /Tow <i>it<\/i> Zaonce 3 days reward \* 2$/);
    assert.match(await text(page, "#main"), /known only at run time/);
    assert.match(await text(page, "#payments"), /Completed reward \* 2 not known .* −10 ₢ −10 ₢/);
    assert.match(await text(page, "#journey"), /There and back: 62.72 hours/);

    await page.getByLabel("Galaxy", { exact: true }).selectOption("1");
    const stops = (await text(page, ".stops:visible")).split(" → ");
    assert.notEqual(stops.at(-1), "Zaonce");
    assert.ok((await text(page, "#entry")).includes(stops.at(-1)));
    const frame = await page.locator(".frame:visible").boundingBox();
    const end = await page.locator("#chart-1 .destination").boundingBox();
    assert.ok(end.x > frame.x && end.x < frame.x + frame.width && end.width < 25);
    assert.equal(
      (await page.locator("#chart-1 .route").getAttribute("points")).split(" ").length,
      stops.length,
    );
  },
);
