import * as vscode from "vscode";
import { registerCommands } from "./commands/register";
import { registerDebugger } from "./debug/adapter";
import { assignLanguages } from "./files/assignLanguages";
import { whenOoliteIsSeen } from "./files/detection";
import { Jar } from "./java/jar";
import { informTypeScript } from "./scripts/informTypeScript";
import { Server } from "./server/server";
import { showStatus } from "./server/statusItem";
import { onSettingChange } from "./settings";
import { showTests } from "./tests/view";

let running: Server | undefined;

/** Runs in every window, so it does little until a pack seems to be open. */
export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("OXP Workbench", { log: true });
  const jar = new Jar(context.asAbsolutePath("server/oxp.jar"), context.asAbsolutePath("runtime"));
  const server = new Server(jar, log);
  const tools = { context, jar, server, log };
  running = server;
  context.subscriptions.push(
    log,
    showStatus(server),
    registerCommands(tools),
    registerDebugger(tools),
    showTests(tools),
    assignLanguages(server, context.workspaceState),
    informTypeScript(server),
    whenOoliteIsSeen(() => void server.start()),
    onSettingChange(["game", "dependencies"], () => void server.sendSettings()),
    onSettingChange(["java"], () => {
      if (server.state.kind !== "idle") void server.restart();
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.dispose();
}
