import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { escaped, javaEnvironment, runProgram } from "../../src/java/process";

describe("running a program", () => {
  it("passes arguments as they are, and keeps both outputs and the code", async () => {
    const script = "console.log(process.argv[1]); console.error('no'); process.exitCode = 2";
    const argument = `café "a b" $HOME %PATH% &`;
    assert.deepEqual(await runProgram(process.execPath, ["-e", script, argument]), {
      code: 2,
      stdout: `${argument}\n`,
      stderr: "no\n",
    });
  });

  it("rejects if there is no such program", async () => {
    await assert.rejects(runProgram(`${process.execPath}-absent`, []), { code: "ENOENT" });
  });

  it("ends the program when cancelled", async () => {
    const abort = new AbortController();
    const args = ["-e", "setTimeout(() => {}, 60000)"];
    const running = runProgram(process.execPath, args, { signal: abort.signal });
    abort.abort();
    await assert.rejects(running, { name: "AbortError" });
  });

  it("escapes all that Windows or Java could change in an argument", () => {
    assert.equal(escaped('--name=Я "a+b" *?%'), "--name%3D%D0%AF+%22a%2Bb%22+%2A%3F%25");
  });

  it("replaces only Linux's C locale", () => {
    assert.equal(javaEnvironment({ LANG: "C" }, "linux").LC_ALL, "C.UTF-8");
    assert.equal(javaEnvironment({ LANG: "de_DE.UTF-8" }, "linux").LC_ALL, undefined);
    assert.equal(javaEnvironment({}, "win32").LC_ALL, undefined);
  });
});
