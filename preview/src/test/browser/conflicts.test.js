import assert from "node:assert/strict";
import fs from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { oxp, pageSuite } from "./harness.js";

const test = pageSuite();

const manifest = (name, more = "") =>
  `{ identifier = ${name}; title = ${name}; version = "1"; required_oolite_version = "1.90"; ${more} }`;
const needs = (name) => `requires_oxps = ({ identifier = ${name}; version = "1"; });`;
const texts = (word, count) =>
  `{ ${Array.from({ length: count }, (_, n) => `greeting_${n} = "${word} ${n}";`).join("\n")} }`;

const FOLDER = {
  "Barge.oxp/manifest.plist": manifest("barge"),
  "Barge.oxp/Config/descriptions.plist": texts("Ahoy", 210),
  "Barge.oxp/Config/world-scripts.plist": `("main.js")`,
  "Barge.oxp/Scripts/main.js": `this.name = "barge";`,
  "Ferry.oxp/manifest.plist": manifest("ferry"),
  "Ferry.oxp/Config/descriptions.plist": texts("<img src=x> Welcome", 210),
  "Skiff.oxp/manifest.plist": manifest("skiff"),
  "Skiff.oxp/Config/world-scripts.plist": `("main.js")`,
  "Skiff.oxp/Scripts/main.js": `this.name = "skiff";`,
  "Tender.oxp/manifest.plist": manifest("tender", needs("skiff")),
  "Wreck.oxp/manifest.plist": manifest("wreck", needs("sunken")),
};

async function open(page, pack) {
  const folder = path.join(pack, "../AddOns");
  for (const [file, text] of Object.entries(FOLDER)) {
    await fs.mkdir(path.dirname(path.join(folder, file)), { recursive: true });
    await fs.writeFile(path.join(folder, file), text);
  }
  const out = path.join(pack, "../conflicts.html");
  // One conflict does harm.
  await assert.rejects(oxp("conflicts", "--game", "none", folder, "-o", out), { code: 1 });
  await page.goto(pathToFileURL(out).href);
  return () => page.locator("#rows tr td:nth-child(2) div").allInnerTexts();
}

test("conflicts are searched and paged", {}, async ({ page, pack }) => {
  const names = await open(page, pack);
  assert.equal((await names()).length, 200);
  await page.getByRole("button", { name: "Show more" }).click();
  assert.equal((await names()).length, 211);
  assert.ok(await page.locator("#more").isHidden());

  const search = page.getByLabel("Search");
  await search.fill("no such words");
  assert.deepEqual(await names(), []);
  await search.fill(" SKIFF ");
  assert.deepEqual(await names(), ["Scripts/main.js"]);
  await search.fill("welcome greeting_207");
  assert.deepEqual(await names(), ["greeting_207"]);
  assert.match(await page.locator("#rows").innerText(), /<img src=x> Welcome 207/);
});

test("conflicts are filtered by list and by graph", {}, async ({ page, pack }) => {
  const names = await open(page, pack);
  const count = async () => parseInt(await page.locator("#count").innerText());
  const choose = (label, value) => page.getByLabel(label, { exact: true }).selectOption(value);
  await choose("Verdict", "harmful");
  assert.deepEqual(await names(), ["Scripts/main.js"]);
  await choose("Kind", "text");
  assert.equal(await count(), 0);
  await choose("Verdict", "");
  assert.equal(await count(), 210);
  await choose("Kind", "");
  await choose("Pack", "Ferry.oxp");
  assert.equal(await count(), 210);

  const skiff = page.locator("#graph g", { hasText: "Skiff.oxp" });
  await skiff.click();
  assert.deepEqual(await names(), ["Scripts/main.js"]);
  await skiff.click();
  assert.equal(await count(), 211);
  assert.match(await page.locator("#left-out").innerText(), /Wreck\.oxp[^]*sunken/);
  await skiff.click();
});
