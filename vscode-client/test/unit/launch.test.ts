import assert from "node:assert/strict";
import path from "node:path";
import { it } from "node:test";
import { completed, testAt } from "../../src/debug/launch";

const root = path.resolve("AddOns");
const settings = { game: "Oolite", dependencies: ["library.oxp"] };

it("a launch takes from the settings only what it leaves out", () => {
  assert.deepEqual(completed({ pack: "a.oxp", save: "stuck.oolite-save" }, settings, root), {
    pack: path.join(root, "a.oxp"),
    save: path.join(root, "stuck.oolite-save"),
    game: path.join(root, "Oolite"),
    with: [path.join(root, "library.oxp")],
  });
  const own = completed({ pack: root, game: "none", with: [] }, settings, root);
  assert.deepEqual([own.game, own.with], ["none", []]);
});

it("the test at a line is the last to begin by then", () => {
  const tests = [3, 7].map((line) => ({ name: `at ${line}`, file: "a.js", line }));
  assert.deepEqual(
    [1, 6, 7, 99].map((line) => testAt(tests, line)?.line),
    [3, 3, 7, 7],
  );
});
