import assert from "node:assert/strict";
import path from "node:path";
import { describe, it } from "node:test";
import { optionsFor, reportOf, summaryOf, type Finding } from "../../src/commands/cli";

describe("the oxp command", () => {
  it("gets the settings as options, with full paths", () => {
    const root = path.resolve("my packs", "tug");
    assert.deepEqual(optionsFor({ game: "", dependencies: [] }, root), []);
    assert.deepEqual(optionsFor({ game: "none", dependencies: ["../Library.oxz"] }, root), [
      "--game=none",
      `--with=${path.resolve("my packs", "Library.oxz")}`,
    ]);
  });

  it("has a report even when the pack has errors", () => {
    const outcome = { code: 1, stdout: '{"diagnostics": []}', stderr: "Nothing was built." };
    assert.deepEqual(reportOf(outcome), { diagnostics: [] });
  });

  it("fails in its own words, or Java's", () => {
    const failure = (code: number | null, stderr: string) => () =>
      reportOf({ code, stdout: "", stderr });
    assert.throws(failure(2, "oxp: It is a file.\n"), { message: "It is a file." });
    assert.throws(failure(1, "Error: corrupt jarfile"), /corrupt jarfile/);
    assert.throws(failure(null, ""), /without a result/);
  });

  it("has its findings counted", () => {
    const summary = (...severities: Finding["severity"][]) =>
      summaryOf(
        severities.map((severity) => ({
          severity,
          rule: "",
          message: "",
          file: "",
          line: 1,
          column: 1,
        })),
      );
    assert.equal(summary(), "no problems");
    assert.equal(summary("info", "error", "info"), "1 error, 2 notes");
  });
});
