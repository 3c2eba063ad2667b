import type * as vscode from "vscode";
import type { Jar } from "../java/jar";
import type { Server } from "../server/server";

/** The objects that the commands share. */
export interface Tools {
  readonly context: vscode.ExtensionContext;
  readonly jar: Jar;
  readonly server: Server;
  readonly log: vscode.LogOutputChannel;
}
