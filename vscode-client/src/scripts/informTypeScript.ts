import * as vscode from "vscode";
import type { Server } from "../server/server";
import { PLUGIN, type ServerReach } from "./packScripts";

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, reach: ServerReach): void } | undefined;
}

/** Tells our plug-in which packs the server has. While it is stopped, TypeScript answers again. */
export function informTypeScript(server: Server): vscode.Disposable {
  async function inform() {
    // It is absent if the user has turned it off.
    const extension = await vscode.extensions
      .getExtension<TypeScriptExtension>("vscode.typescript-language-features")
      ?.activate();
    extension?.getAPI(0)?.configurePlugin(PLUGIN, server.reach);
  }
  return server.onChange(() => void inform());
}
