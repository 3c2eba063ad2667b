import * as vscode from "vscode";
import { NoJava } from "./java/find";
import { showSettings } from "./settings";

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what went wrong, with buttons for what can be done about it. */
export async function showFailure(error: unknown): Promise<void> {
  if (!(error instanceof NoJava)) {
    await vscode.window.showErrorMessage(reasonOf(error));
    return;
  }
  const choice = await vscode.window.showErrorMessage(error.message, "Get Java", "Open Setting");
  if (choice === "Get Java") {
    await vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net"));
  } else if (choice === "Open Setting") {
    await showSettings("oxp.java");
  }
}
