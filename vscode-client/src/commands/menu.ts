import * as vscode from "vscode";
import { answerTo } from "./questions";

const ITEMS = [
  { label: "$(check) Check Pack", command: "oxp.check" },
  { label: "$(play) Run Pack Without the Game", command: "oxp.run" },
  { label: "$(rocket) Run in Oolite", command: "oxp.play" },
  { label: "$(bug) Open Log", description: "Oolite's, as problems", command: "oxp.openLog" },
  { label: "$(open-preview) Open Preview to the Side", command: "oxp.preview" },
  { label: "$(package) Build OXZ", command: "oxp.build" },
  { label: "$(wand) Migrate Pack", command: "oxp.migrate" },
  { label: "$(symbol-method) Write Script Typings", command: "oxp.typings" },
  { label: "$(new-folder) New Pack...", command: "oxp.newPack" },
  { label: "$(gear) Open Settings", command: "oxp.showSettings" },
  { label: "$(output) Show Log", command: "oxp.showLog" },
  { label: "$(refresh) Restart Language Server", command: "oxp.restart" },
];

/** What a click on the status item offers. */
export async function showMenu(): Promise<void> {
  const item = await answerTo(vscode.window.showQuickPick(ITEMS, { title: "OXP Workbench" }));
  await vscode.commands.executeCommand(item.command);
}
