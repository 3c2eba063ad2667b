import * as vscode from "vscode";
import type { GameOptions } from "./server/protocol";

type Setting = "game" | "dependencies" | "java";

/** A settings file can hold a value of any type, whatever the setting declares. */
function read(setting: Setting): unknown {
  return vscode.workspace.getConfiguration("oxp").get(setting);
}

function text(value: unknown): string {
  return typeof value === "string" ? value.trim() : "";
}

export function gameOptions(): GameOptions {
  return {
    game: text(read("game")),
    dependencies: [read("dependencies")].flat().map(text).filter(Boolean),
  };
}

/** Its scope is `machine`, so that no workspace can choose which program runs. */
export function javaSetting(): string {
  return text(read("java"));
}

export function onSettingChange(settings: Setting[], listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => {
    if (settings.some((setting) => event.affectsConfiguration(`oxp.${setting}`))) listener();
  });
}
