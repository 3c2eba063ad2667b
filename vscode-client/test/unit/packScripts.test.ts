import assert from "node:assert/strict";
import path from "node:path";
import { after, before, it } from "node:test";
import { isPackScript } from "../../src/scripts/packScripts";
import { newFolder, removeFolder, writeFiles } from "../files";

let root: string;

before(async () => {
  root = await newFolder();
  await writeFiles(root, {
    "oxp.json": "{}",
    "named/manifest.plist": "{ required_oolite_version = 1.82; }",
    "app/manifest.plist": "{ items = (); }",
  });
});

after(() => removeFolder(root));

const FILES = {
  "a.oxp/Scripts/a.js": true,
  "a.oxp/script.js": true,
  "a.oxp/Scripts/deep/A.JS": true,
  "named/AIs/a.js": true,
  "a.oxp/Tests/a.js": true,
  "a.oxp/Scripts/a.ts": false,
  "a.oxp/tools/build.js": false,
  "a.oxp/node_modules/x/index.js": false,
  "app/Scripts/a.js": false,
  "eslint.config.js": false,
};

for (const [file, isOurs] of Object.entries(FILES)) {
  it(`${file} is ${isOurs ? "" : "not "}a pack's script`, () => {
    assert.equal(isPackScript(path.join(root, file)), isOurs);
  });
}

it("a pack that only the server knows counts, but not its neighbour", () => {
  const reach = { packs: [path.join(root, "bare")] };
  assert.equal(isPackScript(path.join(root, "bare/Scripts/a.js"), reach), true);
  assert.equal(isPackScript(path.join(root, "barely/Scripts/a.js"), reach), false);
});

it("no script is held back from TypeScript while the server is stopped", () => {
  assert.equal(isPackScript(path.join(root, "a.oxp/Scripts/a.js"), { isStopped: true }), false);
});
