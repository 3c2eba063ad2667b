import * as vscode from "vscode";
import { startDebugging } from "../debug/session";
import { reasonOf } from "../failures";
import { OpenLogRequest, type OpenedLog } from "../server/protocol";
import type { Server } from "../server/server";
import { choosePack } from "./choosePack";
import { answerTo } from "./questions";
import { requireTrust } from "./run";

/** It is a debug session, so that the debug console evaluates in the game. */
export async function runInOolite(server: Server): Promise<void> {
  requireTrust();
  const { name, folder } = await choosePack(server);
  if (await startDebugging(`${name} in Oolite`, { pack: folder, inOolite: true })) {
    await vscode.commands.executeCommand("workbench.debug.action.focusRepl");
  }
}

/** The log that is being edited, or else the game's latest. */
export async function openLog(server: Server): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const isLog = active?.scheme === "file" && /\.log$/i.test(active.path);
  try {
    await show(server, isLog ? active : undefined);
  } catch (error) {
    await answerTo(vscode.window.showErrorMessage(reasonOf(error), "Choose a Log..."));
    await openLogFile(server);
  }
}

export async function openLogFile(server: Server): Promise<void> {
  const filters = { Logs: ["log", "txt"], "All files": ["*"] };
  const [file] = await answerTo(vscode.window.showOpenDialog({ title: "Open Log", filters }));
  await show(server, file);
}

/** The server publishes the faults itself, those without a place on the log's own lines. */
async function show(server: Server, file: vscode.Uri | undefined): Promise<void> {
  const log = (await server.request(OpenLogRequest, { uri: file?.toString() })) as OpenedLog;
  await vscode.commands.executeCommand("vscode.open", vscode.Uri.parse(log.uri));
  if (log.faults === 0) void vscode.window.showInformationMessage("The log has no faults.");
  else await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
}
