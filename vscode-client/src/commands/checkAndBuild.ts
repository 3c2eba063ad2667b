import path from "node:path";
import * as vscode from "vscode";
import { choosePack, type PackFolder } from "./choosePack";
import { summaryOf, type Finding, type Report } from "./cli";
import { runOxp, saveFilesIn, settingsFor } from "./run";
import type { Tools } from "./tools";

export async function check(tools: Tools): Promise<void> {
  const pack = await choosePack(tools.server);
  const { diagnostics = [] } = await runOnSaved(tools, pack, ["check"], `Checking ${pack.name}`);
  void showFindings(`${pack.name} has ${summaryOf(diagnostics)}.`, diagnostics);
}

export async function build(tools: Tools): Promise<void> {
  const pack = await choosePack(tools.server);
  const report = await runOnSaved(
    tools,
    pack,
    ["build", `--into=${pack.folder}`],
    `Building ${pack.name}`,
  );
  const { output, diagnostics = [], leftOut = [] } = report;
  if (output === undefined) {
    const message = `Nothing was built: ${pack.name} has ${summaryOf(diagnostics)}.`;
    void showFindings(message, diagnostics);
  } else {
    for (const file of leftOut) tools.log.info(`Left out ${file}`);
    void showArchive(output);
  }
}

export async function runOnSaved(
  tools: Tools,
  { folder }: PackFolder,
  command: string[],
  title: string,
): Promise<Report> {
  await saveFilesIn(folder);
  const args = [...command, folder, ...settingsFor(folder)];
  const report = await runOxp(tools, { title, args });
  for (const { file, line, column, severity, rule, message } of report.diagnostics ?? []) {
    tools.log.info(`${file}:${line}:${column} ${severity}[${rule}]: ${message}`);
  }
  return report;
}

async function showFindings(message: string, findings: readonly Finding[]): Promise<void> {
  const buttons = findings.length > 0 ? ["Show Problems", "Show Log"] : [];
  const choice = findings.some(({ severity }) => severity === "error")
    ? await vscode.window.showErrorMessage(message, ...buttons)
    : await vscode.window.showInformationMessage(message, ...buttons);
  if (choice) {
    const command = choice === "Show Log" ? "oxp.showLog" : "workbench.panel.markers.view.focus";
    await vscode.commands.executeCommand(command);
  }
}

async function showArchive(file: string): Promise<void> {
  const message = `Built ${path.basename(file)} in the pack's folder.`;
  if (await vscode.window.showInformationMessage(message, "Show File")) {
    const reveal = vscode.env.remoteName ? "revealInExplorer" : "revealFileInOS";
    await vscode.commands.executeCommand(reveal, vscode.Uri.file(file));
  }
}
