import path from "node:path";
import * as vscode from "vscode";
import { LANGUAGES } from "./languages";
import { holdsPack, isWithinPack } from "./signs";

/** Calls back once, when an open folder or file first shows a sign of Oolite. */
export function whenOoliteIsSeen(callback: () => void): vscode.Disposable {
  let seen = false;

  async function look(uri: vscode.Uri, hasSign: (place: string) => Promise<boolean>) {
    if (uri.scheme !== "file" || !(await hasSign(uri.fsPath)) || seen) return;
    seen = true;
    listening.dispose();
    callback();
  }

  function lookAtRoot({ uri }: vscode.WorkspaceFolder) {
    void look(uri, async (root) => (await isWithinPack(root)) || holdsPack(root));
  }

  function lookAtDocument({ uri, languageId }: vscode.TextDocument) {
    void look(
      uri,
      async (file) => LANGUAGES.includes(languageId) || isWithinPack(path.dirname(file)),
    );
  }

  const listening = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(lookAtDocument),
    vscode.workspace.onDidSaveTextDocument(lookAtDocument),
    vscode.workspace.onDidChangeWorkspaceFolders(({ added }) => {
      added.forEach(lookAtRoot);
    }),
  );
  vscode.workspace.workspaceFolders?.forEach(lookAtRoot);
  vscode.workspace.textDocuments.forEach(lookAtDocument);
  return listening;
}
