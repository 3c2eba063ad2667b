import * as vscode from "vscode";
import { RunFindings } from "../debug/runFindings";
import { showFailure } from "../failures";
import { Preview } from "../preview/preview";
import { build, check } from "./checkAndBuild";
import type { Finding } from "./cli";
import { showMenu } from "./menu";
import { migrate } from "./migrate";
import { newPack } from "./newPack";
import { openLog, openLogFile, runInOolite } from "./realGame";
import type { Tools } from "./tools";
import { setUpTypings } from "./typings";

export function registerCommands(tools: Tools): vscode.Disposable {
  const { context, server, log } = tools;
  const { id } = context.extension;
  const preview = new Preview(server);
  const findings = new RunFindings(tools);
  return vscode.Disposable.from(
    preview,
    findings,
    command("preview", (file, key) => preview.open(file, key)),
    command("openCommander", () => preview.openCommander()),
    command("newPack", () => newPack(tools)),
    command("check", () => check(tools)),
    command("run", () => findings.run()),
    command("debugFinding", (finding) => findings.debug(finding as Finding)),
    command("play", () => runInOolite(server)),
    command("openLog", () => openLog(server)),
    command("openLogFile", () => openLogFile(server)),
    command("closeLog", () => server.closeLog()),
    command("build", () => build(tools)),
    command("migrate", () => migrate(tools)),
    command("typings", () => setUpTypings(tools)),
    command("restart", () => server.restart()),
    command("showMenu", showMenu),
    command("showRule", (rule) => server.rulePages.show(String(rule))),
    command("showSettings", () =>
      vscode.commands.executeCommand("workbench.action.openSettings", `@ext:${id}`),
    ),
    command("showLog", () => {
      log.show();
    }),
    command("getStarted", () =>
      vscode.commands.executeCommand("workbench.action.openWalkthrough", `${id}#start`),
    ),
  );
}

function command(name: string, action: (...args: unknown[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(`oxp.${name}`, async (...args: unknown[]) => {
    try {
      await action(...args);
    } catch (error) {
      if (!(error instanceof vscode.CancellationError)) void showFailure(error);
    }
  });
}
