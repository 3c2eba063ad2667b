import assert from "node:assert/strict";
import path from "node:path";
import { describe, it, type TestContext } from "node:test";
import { holdsPack, isWithinPack } from "../../src/files/heuristics";
import { newFolder, removeFolder, writeFiles } from "../files";

const MANIFEST = '{ required_oolite_version = "1.90"; }';

async function folderWith(test: TestContext, files: Record<string, string | Buffer>) {
  const folder = await newFolder();
  test.after(() => removeFolder(folder));
  await writeFiles(folder, files);
  return folder;
}

describe("signs of Oolite", () => {
  for (const [sign, files] of Object.entries<Record<string, string | Buffer>>({
    "a manifest": { "manifest.plist": MANIFEST },
    "a manifest in UTF-16": { "Manifest.plist": Buffer.from(MANIFEST, "utf16le") },
    "a folder's name": { "AddOns/Tug.OXP/script.js": "" },
    "an old pack, three levels down": { "a/b/c/requires.plist": "" },
    "a pack's settings": { "oxp.json": "{}" },
  })) {
    it(`sees ${sign}`, async (test) => {
      assert.equal(await holdsPack(await folderWith(test, files)), true);
    });
  }

  it("sees none in another kind of project", async (test) => {
    const folder = await folderWith(test, {
      "manifest.plist": "<plist><key>items</key></plist>",
      "Config/Info.plist": "",
      "Scripts/script.js": "",
      "node_modules/tug/oxp.json": "",
    });
    assert.equal(await holdsPack(folder), false);
    assert.equal(await isWithinPack(path.join(folder, "Config")), false);
  });

  it("sees the pack around a folder, but not the pack beside it", async (test) => {
    const folder = await folderWith(test, { "tug/manifest.plist": MANIFEST, "notes/a.txt": "" });
    assert.equal(await isWithinPack(path.join(folder, "tug", "Scripts")), true);
    assert.equal(await isWithinPack(path.join(folder, "notes")), false);
  });

  it("sees none in a folder that is gone", async (test) => {
    assert.equal(await holdsPack(path.join(await folderWith(test, {}), "gone")), false);
  });
});
