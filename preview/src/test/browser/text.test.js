import assert from "node:assert/strict";
import { pageSuite } from "./harness.js";

const test = pageSuite();
const width = async (locator) => (await locator.boundingBox()).width;

const CHARACTERS = "Config/characters.plist";
const people = {
  files: { [CHARACTERS]: "{ poet = { origin = Lave; bounty = 100; insurance = 0; }; }" },
};

test("a character is sampled, and follows an edit", people, async ({ page, editor }) => {
  await editor.open(CHARACTERS, "poet");
  const part = (name) => page.locator(".person tr", { hasText: name });
  const name = await part("Name").innerText();
  assert.match(name, /by chance/);
  assert.match(await page.locator(".payouts").innerText(), /Anarchy\s+50.0\s₢/);
  assert.match(await editor.follow(part("Home").getByRole("link")), /^origin = Lave/);

  await editor.edit(CHARACTERS, "100", "200");
  assert.match(await page.locator(".payouts").innerText(), /Anarchy\s+100.0\s₢/);
  assert.equal(await part("Name").innerText(), name);
  await page.getByRole("button", { name: "More samples" }).press("Enter");
  await editor.settled();
  assert.notEqual(await part("Name").innerText(), name);
});

const TEXTS = "Config/descriptions.plist";
const texts = { files: { [TEXTS]: '{ first = one; toast = "<b>To %N</b> of %H!"; }' } };

test("a description has more samples, which stay text", texts, async ({ page, editor }) => {
  await editor.open(TEXTS, "toast");
  const before = await page.locator(".samples li").allInnerTexts();
  assert.equal(new Set(before).size, 6);
  for (const sample of before) assert.match(sample, /^<b>To \S+<\/b> of Lave!$/);
  await page.getByRole("button", { name: "More samples" }).click();
  await editor.settled();
  assert.notDeepEqual(await page.locator(".samples li").allInnerTexts(), before);
  await editor.open(TEXTS, "first");
  assert.deepEqual(await page.locator(".samples li").allInnerTexts(), ["one"]);
});

const SCRIPT = "Config/script.js";
const long = "The convoy leaves at dawn, and it will not wait for anyone. ".repeat(32);
const screen = `mission.runScreen({ title: "Convoy", message: "${long}",
  choices: { b: { text: "Stay", color: "greenColor", alignment: "LEFT" }, a: "Go" } });`;

test("a screen wraps and overflows", { files: { [SCRIPT]: screen } }, async ({ page, editor }) => {
  await editor.open(SCRIPT);
  const glass = await page.locator(".glass").boundingBox();
  const full = await width(page.locator(".line").first());
  assert.ok(full > glass.width * 0.85 && full < glass.width * (482 / 508), `${full}`);
  assert.equal(await page.locator(".line").count(), 19);
  assert.ok((await page.locator(".spilt").first().boundingBox()).y > glass.y + glass.height);
  assert.deepEqual(await page.locator(".choice").allTextContents(), ["Go", "Stay"]);
  const stay = page.locator(".choice text").last();
  assert.equal(await stay.evaluate((text) => getComputedStyle(text).fill), "rgb(0, 255, 0)");
  assert.ok((await stay.boundingBox()).x < glass.x + 40);

  await page.getByLabel("The HUD is hidden").check();
  await editor.settled();
  assert.equal(await page.locator(".spilt").count(), 0);
});

const call = 'system.addShips("a", 2, Vector3D(0, 0, 0.5).fromCoordinateSystem("wpu"), 20000);';

test("a place is drawn to scale", { files: { [SCRIPT]: call } }, async ({ page, editor }) => {
  const middle = async (selector) => {
    const box = await page.locator(`#system-map ${selector}`).boundingBox();
    return box.x + box.width / 2;
  };
  const share = async () => {
    const start = await middle(".witchpoint .point");
    return ((await middle(".spot .point")) - start) / ((await middle(".planet .disc")) - start);
  };
  await editor.open(SCRIPT);
  assert.equal((await share()).toFixed(2), "0.50");
  // Lave's radius is 41.16 km.
  const reach =
    (await width(page.locator(".reach"))) / (await width(page.locator(".planet .disc")));
  assert.ok(Math.abs(reach - 20 / 41.16) < 0.02, `${reach}`);
  assert.match(await editor.follow(page.locator(".spot .point")), /^system.addShips/);

  await editor.edit(SCRIPT, "0.5", "0.25");
  assert.equal((await share()).toFixed(2), "0.25");
  const inLave = await page.locator("#distances").innerText();
  await page.getByLabel("System", { exact: true }).selectOption("Diso");
  await editor.settled();
  assert.notEqual(await page.locator("#distances").innerText(), inLave);

  await editor.edit(SCRIPT, "0.25", "Math.random()");
  assert.match(await page.locator(".placing").innerText(), /known only at run time/);
  assert.equal(await page.locator("#system-map").count(), 0);
});
