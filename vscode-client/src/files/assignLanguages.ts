import * as vscode from "vscode";
import type { Server } from "../server/server";
import { languageInPack } from "./languages";

/** Gives our languages to the files that the server finds in a pack, unless the user chose one. */
export function assignLanguages(server: Server, memory: vscode.Memento): vscode.Disposable {
  const opened = new WeakSet<vscode.TextDocument>();
  const keyOf = (document: vscode.TextDocument) => `language of ${document.uri.toString()}`;
  const isChosen = (document: vscode.TextDocument) =>
    memory.get(keyOf(document)) !== undefined || isAssociated(document);

  async function assign(document: vscode.TextDocument) {
    const language = languageInPack(document.fileName);
    if (!language || document.languageId === language || isChosen(document)) return;
    // If the server is stopping, its next start asks again.
    const pack = await server.packOf(document.uri).catch(() => undefined);
    if (pack && !document.isClosed && !isChosen(document)) {
      await vscode.languages.setTextDocumentLanguage(document, language);
    }
  }

  /** VS Code reports a change of language as a second opening of the same document. */
  function onOpen(document: vscode.TextDocument) {
    const language = languageInPack(document.fileName);
    if (language && opened.has(document)) {
      const choice = document.languageId === language ? undefined : document.languageId;
      void memory.update(keyOf(document), choice);
    } else {
      opened.add(document);
      void assign(document);
    }
  }

  vscode.workspace.textDocuments.forEach(onOpen);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(onOpen),
    server.onChange(({ kind }) => {
      if (kind === "ready") vscode.workspace.textDocuments.forEach((each) => void assign(each));
    }),
  );
}

function isAssociated(document: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration("files").get<object>("associations", {});
  return Object.keys(associations)
    .map((pattern) => (pattern.includes("/") ? pattern : `**/${pattern}`))
    .some((pattern) => vscode.languages.match({ pattern }, document) > 0);
}
