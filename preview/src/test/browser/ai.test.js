import assert from "node:assert/strict";
import { halfScreen, inSight, pageSuite } from "./harness.js";

const test = pageSuite();
const TUG = { example: "salvage-tug.oxp" };
const AI = "AIs/salvageTugAI.plist";
const state = (page, name) => page.locator(`.state[data-state="${name}"]`);
const stack = (page) => page.locator(".stack b").allTextContents();

test("a written diagram pans, zooms and dims", TUG, async ({ page, write }) => {
  await write(AI);
  const arrow = page.locator('.arrow[data-from="SEARCH"][data-to="COLLECT"]');
  assert.match(await arrow.textContent(), /TARGET_FOUND/);
  assert.match(await state(page, "SEARCH").textContent(), /switch to dockingAI.plist\s+HOLD_FULL/);
  assert.equal(await page.locator("#stepper").count(), 0);

  const before = await state(page, "FLEE").boundingBox();
  await page.getByRole("button", { name: "Zoom in" }).click();
  const zoomed = await state(page, "FLEE").boundingBox();
  assert.ok(zoomed.width > before.width * 1.2);
  await page.mouse.move(100, 300);
  await page.mouse.down();
  await page.mouse.move(150, 300, { steps: 2 });
  await page.mouse.up();
  assert.equal(Math.round((await state(page, "FLEE").boundingBox()).x - zoomed.x), 50);
  await page.locator("#diagram").press("ArrowRight");
  assert.equal(Math.round((await state(page, "FLEE").boundingBox()).x - zoomed.x), -10);

  await state(page, "GLOBAL").hover();
  assert.equal(await page.locator(".arrow:not(.dim)").count(), 1);
});

test("the stepper moves, by mouse and by keys", TUG, async ({ page, editor }) => {
  await editor.open(AI);
  assert.deepEqual(await stack(page), ["SEARCH"]);
  await page.getByRole("button", { name: "TARGET_FOUND" }).click();
  await page.locator('.state.current[data-state="COLLECT"]').waitFor();
  const action = page.locator(".trace").getByText("performCollect");
  assert.equal(await editor.follow(action), "performCollect");

  await editor.edit(AI, "FRUSTRATED = (", 'PING = ("setAITo: salvageTugAI.plist"); FRUSTRATED = (');
  await page.getByLabel("Another message").fill("PING");
  await page.keyboard.press("Enter");
  await editor.settled();
  assert.deepEqual(await stack(page), ["SEARCH", "COLLECT"]);
  await page.getByRole("button", { name: "Back" }).press("Enter");
  await editor.settled();
  assert.deepEqual(await stack(page), ["COLLECT"]);
  await page.keyboard.press("Enter");
  await editor.settled();
  assert.deepEqual(await stack(page), ["SEARCH"]);
});

test("it follows the cursor and edits, and keeps its place", TUG, async ({ page, editor }) => {
  await editor.open(AI, "performCollect");
  assert.equal(await page.locator(".state.at-cursor").getAttribute("data-state"), "COLLECT");
  assert.match(await editor.follow(state(page, "FLEE")), /^FLEE = \{/);

  await page.locator("#diagram").press("+");
  const place = await page.locator("#diagram").getAttribute("viewBox");
  await editor.edit(AI, '"setStateTo: COLLECT"', '"setStateTo: COLECT"');
  assert.match(await state(page, "COLECT").textContent(), /missing/);
  assert.match(await page.locator(".problems").innerText(), /no state COLECT/);
  assert.equal(await page.locator("#diagram").getAttribute("viewBox"), place);

  await editor.edit(AI, "FLEE = {", 'HALF = { ENTER = ("');
  assert.match(await page.locator("#notes").innerText(), /mistake at line .* last good view/);
  assert.equal(await state(page, "FLEE").count(), 1);
  await editor.edit(AI, 'HALF = { ENTER = ("', "RUN = {");
  assert.equal(await page.locator("#notes").innerText(), "");
  assert.equal(await state(page, "RUN").count(), 1);

  await editor.open("Scripts/salvage-tug.js");
  assert.equal(await state(page, "RUN").count(), 1);
});

const links = Array.from({ length: 30 }, (_, n) => `S${n} = { GO = ("setStateTo: S${n + 1}"); };`);
const chain = `{ GLOBAL = { ENTER = ("setStateTo: S0"); }; ${links.join(" ")} S30 = {}; }`;

test("a long AI starts legible", { files: { [AI]: chain } }, async ({ page, editor }) => {
  await editor.open(AI);
  const pixels = await page
    .locator(".arrow text")
    .first()
    .evaluate((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
  assert.ok(pixels >= 10, `labels have ${pixels} px`);
  await inSight(state(page, "GLOBAL"));
  assert.ok((await state(page, "S30").boundingBox()).y > 720);
  await page.getByLabel("Go to a state").selectOption("S30");
  const { y } = await state(page, "S30").boundingBox();
  assert.ok(y > 0 && y < 720);
});

const handlers = (action, ...names) => names.map((name) => `${name} = ("${action}");`).join(" ");
const CROWDED = {
  files: {
    [AI]: `{ GLOBAL = { ENTER = ("setStateTo: WAIT"); };
WAIT = { ${handlers("setStateTo: RUN", "ATTACKED", "INCOMING_MISSILE", "ENERGY_LOW", "ECM", "HOLD_FULL", "TARGET_LOST")} };
RUN = { ${handlers("switchAITo: dockingAI.plist", "ATTACKED", "ECM", "ENERGY_LOW", "FRUSTRATED", "HOLD_FULL", "TARGET_LOST", "REACHED_SAFETY")}
  ENTER = ("performFlea", "setStateTo: WIAT"); }; }`,
  },
};

test("Tab reaches each state, and opens a list that is cut", CROWDED, async ({ page, write }) => {
  await write(AI);
  const reached = [];
  await page.locator("#diagram").focus();
  for (let i = 0; i < 6; i++) {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(
        () => document.activeElement.dataset.state ?? document.activeElement.textContent.trim(),
      ),
    );
  }
  assert.deepEqual(reached, ["GLOBAL", "WAIT", "RUN", "and 3 more", "WIAT", "and 2 more"]);
  await page.keyboard.press("Enter");
  assert.match(
    await page.getByRole("dialog").innerText(),
    /^WAIT → RUN[^]*TARGET_LOST: setStateTo/,
  );
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "and 3 more" }).click();
  assert.equal(await page.getByRole("dialog").getByRole("listitem").count(), 7);
});

test("problems stay in sight on half a screen", CROWDED, async ({ page, editor }) => {
  await halfScreen(page);
  await editor.open(AI);
  await page.getByRole("button", { name: "and 2 more" }).click();
  assert.deepEqual(editor.revealed, []);
  const hidden = page.getByRole("dialog").getByText("TARGET_LOST");
  assert.match(await editor.follow(hidden), /^TARGET_LOST = /);
  await page.getByRole("button", { name: "Close" }).click();
  await page.locator("#trace li").last().scrollIntoViewIfNeeded();
  await inSight(page.locator(".problems li").first());
  await inSight(page.getByRole("button", { name: "Zoom in" }));
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
});

const MARKUP = "</script></title><img src=x onerror=alert(1)>";
const hostile = { files: { "AIs/aAI.plist": `{ GLOBAL = {}; "${MARKUP}" = {}; }` } };

test("names stay text, and the policy stops other scripts", hostile, async ({ page, write }) => {
  await write("AIs/aAI.plist");
  assert.equal(await page.locator("img").count(), 0);
  assert.ok((await page.locator(".problems").innerText()).includes(MARKUP.slice(0, 25)));
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  assert.match(policy, /^default-src 'none'; script-src 'sha256-[^' ]+'; style-src 'sha256-/);
});

test("it takes the system's theme, or the editor's", TUG, async ({ page, editor }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.emulateMedia({ colorScheme: "dark" });
  await editor.open(AI);
  assert.equal(await background(), "rgb(27, 29, 33)");
  await editor.post({ type: "theme", dark: false });
  assert.equal(await background(), "rgb(255, 255, 255)");
});

const script = `this.name = "guard";
this.aiStarted = function () {
  var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
  var last = [{ behaviour: ai.behaviourWaitHere, reconsider: 20 }];
  ai.setPriorities([
    { condition: ai.conditionInCombat, truebranch: [{ behaviour: ai.behaviourFleeCombat }] }
  ].concat(last));
};`;

test("a script's priorities", { files: { "AIs/guardAI.js": script } }, async ({ page, editor }) => {
  await editor.open("AIs/guardAI.js");
  const entries = await page.locator("#tree > ol > li").allInnerTexts();
  assert.deepEqual(
    entries.map((entry) => entry.replace(/\s+/g, " ").trim()),
    [
      "if conditionInCombat then always do behaviourFleeCombat",
      "always do behaviourWaitHere for seconds: 20",
    ],
  );
  assert.equal(await editor.follow(page.getByText("behaviourWaitHere")), "ai.behaviourWaitHere");
});

const lengthy = script.replace(
  "var last = [",
  "var last = [" + "{ behaviour: ai.behaviourWaitHear },".repeat(60),
);

test(
  "a long tree leaves its problems in sight",
  { files: { "AIs/guardAI.js": lengthy } },
  async ({ page, editor }) => {
    await halfScreen(page);
    await editor.open("AIs/guardAI.js");
    await inSight(page.locator(".problems li").first());
    await inSight(page.locator("#tree li div").first());
  },
);
