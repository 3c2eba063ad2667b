import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { findJava, NoJava, type Machine } from "../../src/java/find";

function machine(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  versions: Record<string, string>,
): Machine {
  const banner = (version?: string) =>
    version && `Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "${version}" 2025-04-15`;
  return { platform, env, askVersion: (program) => Promise.resolve(banner(versions[program])) };
}

describe("finding Java", () => {
  const env = { JAVA_HOME: "/jdk", PATH: "/bin:/usr/bin" };
  const three = { "/mine/bin/java": "21", "/jdk/bin/java": "17.0.15", "/usr/bin/java": "25-ea" };

  it("takes the setting as a home, a bin folder or the program", async () => {
    for (const setting of ["/mine", "/mine/bin", "/mine/bin/java"]) {
      assert.equal(await findJava(setting, machine("linux", env, three)), "/mine/bin/java");
    }
  });

  it("prefers JAVA_HOME to the path", async () => {
    assert.equal(await findJava("", machine("linux", env, three)), "/jdk/bin/java");
  });

  it("prefers the Java that it carries to all but the setting", async () => {
    const own = { ...machine("linux", env, { ...three, "/own/bin/java": "17" }), carried: "/own" };
    assert.equal(await findJava("", own), "/own/bin/java");
    assert.equal(await findJava("/mine", own), "/mine/bin/java");
    assert.equal(await findJava("", { ...own, carried: "/absent" }), "/jdk/bin/java");
  });

  it("passes over an old JAVA_HOME", async () => {
    const versions = { ...three, "/jdk/bin/java": "1.8.0_402" };
    assert.equal(await findJava("", machine("linux", env, versions)), "/usr/bin/java");
  });

  it("knows Windows' spaces, quotes and java.exe", async () => {
    const home = String.raw`C:\Program Files\Java\jdk-21`;
    const program = String.raw`${home}\bin\java.exe`;
    const windows = (vars: NodeJS.ProcessEnv) => machine("win32", vars, { [program]: "21.0.2" });
    assert.equal(await findJava("", windows({ JAVA_HOME: `"${home}\\"` })), program);
    assert.equal(await findJava("", windows({ PATH: `C:\\Windows;;"${home}\\bin"` })), program);
    assert.equal(await findJava(`"${program}"`, windows({})), program);
  });

  it("never runs a program from the current folder", async () => {
    const planted = machine("linux", { PATH: ":.:bin" }, { java: "21", "bin/java": "21" });
    await assert.rejects(findJava("", planted), /found none\. Install it/);
    await assert.rejects(findJava("java", planted), /the full path/);
  });

  it("names a Java that is too old", async () => {
    const old = machine("linux", env, { "/usr/bin/java": "1.8.0_402" });
    await assert.rejects(findJava("", old), /17 or later, but \/usr\/bin\/java is Java 8\./);
  });

  it("does not hide a wrong setting by using another Java", async () => {
    await assert.rejects(findJava("/typo", machine("linux", env, three)), NoJava);
  });
});
