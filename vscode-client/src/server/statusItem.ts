import * as vscode from "vscode";
import { reasonOf } from "../failures";
import type { Status } from "./protocol";
import type { Server } from "./server";

/** The item in the status bar. A window in which the server never starts never shows it. */
export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right);
  item.name = "OXP Workbench";
  item.command = "oxp.showMenu";
  const listening = server.onChange((state) => {
    item.backgroundColor = undefined;
    if (state.kind === "ready") {
      item.text = `$(rocket) Oolite ${state.status.game}`;
      item.tooltip = describe(state.status);
      const hasPack = state.status.packs.length > 0;
      void vscode.commands.executeCommand("setContext", "oxp.hasPack", hasPack);
    } else if (state.kind === "stopped") {
      item.text = "$(error) Oolite: not checking";
      item.tooltip = reasonOf(state.error);
      item.backgroundColor = new vscode.ThemeColor("statusBarItem.errorBackground");
    } else {
      item.text = "$(loading~spin) Oolite";
      item.tooltip = "OXP Workbench is loading.";
    }
    item.show();
  });
  return vscode.Disposable.from(item, listening);
}

function describe({ game, gameFolder, packs }: Status): string {
  const source = gameFolder ? `the game in ${gameFolder}` : `the built-in facts of Oolite ${game}`;
  const subject = packs.length === 1 ? packs[0]?.name : undefined;
  return `Checking ${subject ?? `${packs.length} packs`} against ${source}.`;
}
