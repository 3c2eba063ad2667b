import { execFileSync } from "node:child_process";
import { chmod } from "node:fs/promises";
import path from "node:path";
import { writeFiles } from "../files";
import { workbenchSuite } from "./suite";

// VSCODE_CLI keeps the workbench from taking the path of a login shell.
const test = workbenchSuite({ variables: { JAVA_HOME: "", PATH: "/nowhere", VSCODE_CLI: "1" } });
const tug = { examples: { tug: "salvage-tug.oxp" } };

const java = process.env.JAVA_HOME ?? execFileSync("which", ["java"], { encoding: "utf8" }).trim();
const planted = {
  ...tug,
  files: { ".vscode/settings.json": JSON.stringify({ "oxp.java": java }) },
};

test("Java is asked for, and only the user can name it", planted, async ({ ui, root }) => {
  await ui.statusItem("not checking").waitFor();
  await ui.message("needs Java 17 or later, but found none").getByText("Open Setting").click();

  const old = path.join(root, "java8/bin/java");
  await writeFiles(root, { "java8/bin/java": `#!/bin/sh\necho 'java version "1.8.0_402"' >&2\n` });
  await chmod(old, 0o755);
  await ui.find(".settings-tabs-widget .action-label", "Remote").click();
  const setting = ui.page.locator('.settings-editor input[aria-label="oxp.java"]');
  await setting.fill(old);
  await ui.message("is Java 8").waitFor();

  await setting.fill(java);
  await ui.statusItem(/Oolite \d/).waitFor();
});
