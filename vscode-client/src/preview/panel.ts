import * as vscode from "vscode";
import { reasonOf, showFailure } from "../failures";
import { PreviewPageRequest } from "../server/protocol";
import type { Server } from "../server/server";

type FromPage =
  | { readonly type: "ready" }
  | { readonly type: "title"; readonly text: string }
  | { readonly type: "reveal"; readonly uri: string; readonly range: Range }
  | { readonly type: "request"; readonly id: number; readonly method: string; params: Params };

interface Params {
  readonly run?: boolean;
}

interface Range {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: Range["start"];
}

export interface Cursor {
  readonly uri: string;
  readonly position?: Range["start"];
  readonly key?: string;
}

/** The preview's web view. It passes messages between the page and the server. */
export class Panel {
  private readonly view: vscode.WebviewPanel;
  readonly onDidDispose: vscode.Event<void>;
  private isOpen = true;

  constructor(
    private readonly server: Server,
    private cursor: Cursor,
    private textColumn: vscode.ViewColumn,
  ) {
    this.view = vscode.window.createWebviewPanel(
      "oxp.preview",
      "Preview",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    this.onDidDispose = this.view.onDidDispose;
    this.onDidDispose(() => (this.isOpen = false));
    this.view.webview.onDidReceiveMessage((message: FromPage) => {
      this.receive(message).catch(showFailure);
    });
  }

  async load(): Promise<void> {
    const { html } = (await this.server.request(PreviewPageRequest, {})) as { html: string };
    if (this.isOpen) this.view.webview.html = html;
  }

  show(): void {
    this.view.reveal(undefined, true);
  }

  follow(cursor: Cursor, column?: vscode.ViewColumn): void {
    this.cursor = cursor;
    if (column && column !== this.view.viewColumn) this.textColumn = column;
    this.post({ type: "cursor", ...cursor });
  }

  refresh(): void {
    this.post({ type: "refresh" });
  }

  dispose(): void {
    this.view.dispose();
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        this.follow(this.cursor);
        break;
      case "title":
        this.view.title = `Preview ${message.text}`;
        break;
      case "reveal":
        await this.reveal(message.uri, message.range.start);
        break;
      case "request":
        try {
          const result = await this.relay(message.method, message.params);
          this.post({ type: "response", id: message.id, result });
        } catch (error) {
          this.post({ type: "response", id: message.id, error: reasonOf(error) });
        }
    }
  }

  private relay(method: string, params: Params): Promise<unknown> {
    if (!method.startsWith("oxp/preview")) throw new Error(`A preview may not ask for ${method}.`);
    if (params.run && !vscode.workspace.isTrusted) {
      throw new Error("A replay runs the pack's scripts, so it needs a trusted workspace.");
    }
    return this.server.request(method, params);
  }

  /** Shows a place without selecting it, since the next key would replace the selection. */
  private async reveal(uri: string, { line, character }: Range["start"]): Promise<void> {
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
      viewColumn: this.textColumn,
      selection: new vscode.Range(line, character, line, character),
    });
  }

  private post(message: object): void {
    if (this.isOpen) void this.view.webview.postMessage(message);
  }
}
