import path from "node:path";
import * as vscode from "vscode";
import { LANGUAGES } from "./languages";
import { holdsPack, isWithinPack } from "./heuristics";

/** Whether any open folder or file seems to be a pack's. */
export async function seesOolite(): Promise<boolean> {
  const { workspaceFolders = [], textDocuments } = vscode.workspace;
  const signs = [...workspaceFolders.map(signInRoot), ...textDocuments.map(signInDocument)];
  return (await Promise.all(signs)).includes(true);
}

/** Calls back once, when an open folder or file first seems to be a pack's. */
export function whenOoliteIsSeen(callback: () => void): vscode.Disposable {
  let seen = false;

  async function heed(sign: Promise<boolean>) {
    if (!(await sign) || seen) return;
    seen = true;
    listening.dispose();
    callback();
  }

  const listening = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => heed(signInDocument(document))),
    vscode.workspace.onDidSaveTextDocument((document) => heed(signInDocument(document))),
    vscode.workspace.onDidChangeWorkspaceFolders(() => heed(seesOolite())),
  );
  void heed(seesOolite());
  return listening;
}

async function signInRoot({ uri }: vscode.WorkspaceFolder): Promise<boolean> {
  if (uri.scheme !== "file") return false;
  return (await isWithinPack(uri.fsPath)) || holdsPack(uri.fsPath);
}

async function signInDocument({ uri, languageId }: vscode.TextDocument): Promise<boolean> {
  if (uri.scheme !== "file") return false;
  return LANGUAGES.includes(languageId) || isWithinPack(path.dirname(uri.fsPath));
}
