import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { faultIn, folderNameOf } from "../../src/commands/packName";

describe("a new pack's name", () => {
  it("gets one .oxp", () => {
    assert.equal(folderNameOf(" Salvage Tug "), "Salvage Tug.oxp");
    assert.equal(folderNameOf("Tug.OXP"), "Tug.oxp");
  });

  it("is refused if it is no good as a folder on Windows", () => {
    for (const name of [" ", ".oxp", "../tug", "a\\b", "Tug: 2", ".tug", "AUX"]) {
      assert.ok(faultIn(name), name);
    }
    assert.equal(faultIn("Auxiliary Café 1.2"), undefined);
  });
});
