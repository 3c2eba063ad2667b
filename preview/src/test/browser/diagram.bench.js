// Times an edit from the editor to the painted diagram. docs/measurements.md says how to run it.
import { pageSuite } from "./harness.js";

const STATES = 30;
const WARM_UP = 60;
const EDITS = 100;
const AI = "AIs/largeAI.plist";

const to = (n) => `("setStateTo: STATE_${n % STATES}")`;
const state = (n) => `${n ? `STATE_${n}` : "GLOBAL"} = {
  TARGET_FOUND = ${to(n + 1)}; TARGET_LOST = ${to(n * 7 + 3)}; FRUSTRATED = ${to(n + STATES - 2)};
  ATTACKED = ("setAITo: interceptAI.plist"); /* ${n} */ };`;
const text = `{\n${Array.from({ length: STATES }, (_, n) => state(n)).join("\n")}\n}`;
const files = { [AI]: text.replaceAll("STATE_0", "GLOBAL") };

pageSuite({ tier: 4 })("a 30-state diagram", { files }, async ({ page, editor }) => {
  await editor.open(AI);
  const times = [];
  let last = "/* 5 */";
  for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
    // Each moves an arrow, and comes round too seldom for a layout to be kept.
    const next = `ECM = ${to(1 + (edit % (STATES - 1)))}; /* 5 */`;
    const start = performance.now();
    await editor.edit(AI, last, next);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    times.push(performance.now() - start);
    last = next;
  }
  const warm = times.slice(WARM_UP).sort((a, b) => a - b);
  const at = (share) => warm[Math.floor(warm.length * share)].toFixed(0);
  const arrows = await page.locator(".arrow").count();
  console.log(`${arrows} arrows: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`);
});
