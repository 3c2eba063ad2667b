import assert from "node:assert/strict";
import fs from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { namesDrawn, oxp, pageSuite } from "./harness.js";

const test = pageSuite();
const INFO = "Config/planetinfo.plist";
const PACK = {
  example: "courier-run.oxp",
  files: {
    [INFO]: `{
  "0 129" = { name = "<b>Tugholm"; government = 0; };
  "2 5" = { techlevel = 13; };
}`,
  },
};

const dot = (page, id) => page.locator(`.star[data-id="${id}"] .dot`);
const colour = (page, id) => dot(page, id).evaluate((part) => getComputedStyle(part).fill);
const heading = (page) => page.locator("#system h2").innerText();
const label = (page, name) => page.getByLabel(name, { exact: true });

async function enter(page, name, text) {
  await label(page, name).fill(text);
  await page.keyboard.press("Enter");
}

/** A system's own circle may lie under a neighbour's, so this clicks where it is drawn. */
async function clickOn(page, id, options) {
  await page.locator("#chart").scrollIntoViewIfNeeded();
  // In one step, as an answer from the server draws the stars anew.
  const { x, y, width, height } = await page.evaluate(
    (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
    `.star[data-id="${id}"] .dot`,
  );
  await page.mouse.click(x + width / 2, y + height / 2, options);
}

const galaxyCommand = async (...args) =>
  JSON.parse(await oxp("galaxy", ...args, "--format", "json"));

test("a written galaxy needs no server", PACK, async ({ page, write }) => {
  await write(".");
  const few = await namesDrawn(page, "#chart");
  for (let i = 0; i < 3; i++) await page.locator("#chart").press("+");
  assert.ok(few > 60 && (await namesDrawn(page, "#chart")) > few + 40);
  await page.locator("#chart").press("0");

  await clickOn(page, 7);
  assert.equal(await heading(page), 'Lave "0 7"');
  await page.getByText("Market", { exact: true }).click();
  assert.match(await page.locator("#market").innerText(), /Food, t\s+\d\.\d\s+\d\.\d\s+\d\.\d/);
  assert.equal(await colour(page, 129), "rgb(229, 72, 77)");
  assert.equal(await colour(page, 7), "rgb(53, 178, 87)");
  await label(page, "Colour by").selectOption("Economy");
  assert.equal(await colour(page, 7), "rgb(236, 210, 27)");
  assert.match(await page.locator(".legend:visible").innerText(), /^Poor Agricultural/);

  await clickOn(page, 7, { button: "right" });
  await clickOn(page, 129, { clickCount: 2 });
  assert.match(await page.locator("#route").innerText(), /1 jump, 5.6 light years, 31.36 hours/);
  const links = async () => (await page.locator(".links").getAttribute("d")).length;
  const all = await links();
  await label(page, "Range, ly").fill("3");
  assert.ok((await links()) < all / 3);
  assert.match(await page.locator("#route").innerText(), /No chain of jumps/);

  await enter(page, "Search", "<b>tug");
  assert.equal(await heading(page), '<b>Tugholm "0 129"');
  assert.equal(await page.locator(".star:not(.dim)").count(), 2);
  await enter(page, "Search", "Ceerdi");
  assert.equal(await heading(page), 'Ceerdi "2 83"');
  assert.equal(await label(page, "Galaxy").inputValue(), "3");
  assert.equal(await page.locator('.star[data-id="5"] .change').count(), 1);
});

test("routes are the library's", PACK, async ({ page, pack, editor }) => {
  await editor.open("manifest.plist");
  await enter(page, "Home", "lave");
  await enter(page, "Destination", "Usle");
  const seen = new Set();
  const weights = ["hops", "safety", "time"];
  const answers = await Promise.all(
    weights.map((weight) => galaxyCommand("path", "--with", pack, "-w", weight, "Lave", "Usle")),
  );
  for (const [index, weight] of weights.entries()) {
    await label(page, "By").selectOption(weight);
    const stops = answers[index].route;
    const drawn = await page.locator("polyline.route").getAttribute("points");
    assert.equal(drawn, stops.map(({ x, y }) => `${x},${y}`).join(" "), weight);
    assert.deepEqual(
      await page.locator("#route .pick").allTextContents(),
      stops.slice(1).map(({ name }) => name),
    );
    seen.add(drawn);
  }
  assert.equal(seen.size, weights.length);
});

test("the galaxy follows the cursor, edits and seeds", PACK, async ({ page, editor }) => {
  await editor.open(INFO, "techlevel");
  assert.match(await page.locator("#system").innerText(), /"2 5"[^]*Tech level\s+14/);
  await label(page, "Colour by").selectOption("Government");
  await page.locator("#chart").press("+");
  const width = async () => (await page.locator("#chart").getAttribute("viewBox")).split(" ")[2];
  const zoomed = await width();
  await editor.open(INFO, "government");
  assert.match(await heading(page), /Tugholm/);
  assert.equal(await width(), zoomed);
  await editor.edit(INFO, "government = 0", "government = 7");
  assert.equal(await colour(page, 129), "rgb(255, 255, 255)");
  assert.match(await editor.follow(page.locator("#system .place")), /^"0 129" = /);

  assert.equal(await page.locator(".star:has(.errand)").count(), 2);
  assert.equal(await editor.follow(page.locator("#marks").getByText("mission:6")), "Leesti");

  await enter(page, "Seed", "0123456789ab");
  await editor.settled();
  assert.equal(await label(page, "Galaxy").inputValue(), "0123456789ab");
  assert.equal(await page.locator(".change, .errand").count(), 0);
  await enter(page, "Seed", "xyz");
  await editor.settled();
  assert.match(await page.locator("#notes").innerText(), /12 hex digits/);
  await editor.edit(INFO, "13; };", "13;");
  assert.match(await page.locator("#notes").innerText(), /last good view/);
});

test("a commander is changed by form and map, and saved", {}, async ({ page, pack, editor }) => {
  const file = path.join(pack, "../JAMESON");
  await galaxyCommand("cmdr", "-save", file);
  const status = (text) => page.locator("#status").getByText(text).waitFor();
  const save = () => page.getByRole("button", { name: "Save" }).click();
  await editor.post({ type: "cursor", uri: pathToFileURL(file).href });
  assert.equal(await page.locator(".price").first().innerText(), "3.6");

  await enter(page, "Fuel, ly", "99");
  await status("Not changed: fuel must be from 0.0 to 25.5");
  await save();
  await status("Not saved: fuel must be");
  await enter(page, "Fuel, ly", "6.5");
  await enter(page, "Front laser", "military");
  await label(page, "ECM").check();
  await status("There are changes to save");
  await clickOn(page, 129, { button: "right" });
  await page.locator('.star[data-id="129"] .home').waitFor({ state: "attached" });
  assert.equal(await label(page, "Docked at").inputValue(), "Zaonce");
  assert.notEqual(await page.locator(".price").first().innerText(), "3.6");
  await label(page, "Credits").fill("1234.5");
  await save();
  await status(/^Saved/);
  const { commander } = await galaxyCommand("cmdr", file);
  assert.deepEqual(
    ["fuel", "front-laser", "ecm", "world", "credits"].map((name) => commander[name]),
    [6.5, 151, true, "Zaonce", 1234.5],
  );

  const theirs = await fs.readFile(file);
  theirs[200] = 9;
  await fs.writeFile(file, theirs);
  await enter(page, "Docked at", "Diso");
  await page.locator('.star[data-id="147"] .home').waitFor({ state: "attached" });
  await editor.post({ type: "refresh" });
  await save();
  await status("has changed on disk");
  assert.deepEqual(await fs.readFile(file), theirs);
  await page.getByRole("button", { name: "Reload" }).click();
  await page.locator('.star[data-id="129"] .home').waitFor({ state: "attached" });
  assert.equal(await label(page, "Docked at").inputValue(), "Zaonce");
});
