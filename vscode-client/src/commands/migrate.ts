import * as vscode from "vscode";
import { runOnSaved } from "./checkAndBuild";
import { choosePack } from "./choosePack";
import type { Tools } from "./tools";

export async function migrate(tools: Tools): Promise<void> {
  const pack = await choosePack(tools.server);
  const report = await runOnSaved(tools, pack, ["migrate"], `Migrating ${pack.name}`);
  const { rewrites = [], diagnostics = [], backup } = report;
  for (const { file, title } of rewrites) tools.log.info(`${file}: ${title}`);
  const message = [
    rewrites.length > 0 ? `Migrated ${pack.name}.` : `${pack.name} has nothing to migrate.`,
    ...(diagnostics.length > 0 ? [`The log lists what is left for you.`] : []),
    ...(backup === undefined ? [] : [`The old files are in ${backup}.`]),
  ].join(" ");
  void vscode.window.showInformationMessage(message, "Show Log").then((choice) => {
    if (choice) tools.log.show();
  });
}
