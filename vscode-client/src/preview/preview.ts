import * as vscode from "vscode";
import { answerTo } from "../commands/questions";
import type { Server } from "../server/server";
import { Panel, type Cursor } from "./panel";

/** The one preview of a window, which follows the active editor. */
export class Preview implements vscode.Disposable {
  private panel: Panel | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(private readonly server: Server) {
    const follow = (editor: vscode.TextEditor | undefined) => {
      if (editor?.document.uri.scheme === "file" && editor === vscode.window.activeTextEditor) {
        this.panel?.follow(cursorOf(editor), editor.viewColumn);
      }
    };
    const refresh = () => this.panel?.refresh();
    this.listeners = vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        follow(textEditor);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.scheme === "file") refresh();
      }),
      server.onFilesChanged(refresh),
      server.onChange(({ kind }) => {
        if (kind === "ready") refresh();
      }),
    );
  }

  /** A lens gives a string and a key, a menu gives a URI, and the palette gives neither. */
  async open(file: unknown, key?: unknown): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const uri =
      typeof file === "string" || file instanceof vscode.Uri ? file.toString() : undefined;
    const isActive = !uri || uri === editor?.document.uri.toString();
    const place = editor && isActive ? cursorOf(editor) : uri && { uri };
    if (!place) throw new Error("Open a file of a pack first, such as an AI or shipdata.plist.");
    const cursor = { ...place, key: typeof key === "string" ? key : undefined };
    if (this.panel) {
      this.panel.follow(cursor);
      this.panel.show();
      return;
    }
    const panel = new Panel(this.server, cursor, editor?.viewColumn ?? vscode.ViewColumn.One);
    this.panel = panel;
    panel.onDidDispose(() => (this.panel = undefined));
    await panel.load().catch((error: unknown) => {
      panel.dispose();
      throw error;
    });
  }

  async openCommander(): Promise<void> {
    const title = "A commander file of classic Elite";
    const [file] = await answerTo(vscode.window.showOpenDialog({ title }));
    await this.open(file);
  }

  dispose(): void {
    this.listeners.dispose();
    this.panel?.dispose();
  }
}

function cursorOf({ document, selection }: vscode.TextEditor): Cursor {
  const { line, character } = selection.active;
  return { uri: document.uri.toString(), position: { line, character } };
}
