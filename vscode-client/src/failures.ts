import * as vscode from "vscode";
import { NoJava } from "./java/find";

/** Buttons by their labels, each with a command and its arguments. */
type Buttons = Record<string, [string, ...unknown[]]>;

export class NoPack extends Error {
  constructor() {
    super("No Oolite pack is open.");
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what went wrong. There is always a button, or VS Code would cut the text to one line. */
export async function showFailure(error: unknown): Promise<void> {
  const buttons = buttonsFor(error);
  const choice = await vscode.window.showErrorMessage(reasonOf(error), ...Object.keys(buttons));
  const command = choice && buttons[choice];
  if (command) await vscode.commands.executeCommand(...command);
}

function buttonsFor(error: unknown): Buttons {
  if (error instanceof NoJava) {
    return {
      "Get Java": ["vscode.open", vscode.Uri.parse("https://adoptium.net")],
      "Open Setting": ["workbench.action.openSettings", "oxp.java"],
    };
  }
  if (error instanceof NoPack) {
    return { "Open Folder": ["vscode.openFolder"], "New Pack": ["oxp.newPack"] };
  }
  return { "Show Log": ["oxp.showLog"] };
}
