import path from "node:path";
import * as vscode from "vscode";
import { NoPack } from "../failures";
import { seesOolite } from "../files/detection";
import type { Pack } from "../server/protocol";
import type { Server } from "../server/server";
import { answerTo } from "./questions";

export interface PackFolder {
  readonly name: string;
  /** The path, with no separator at its end. */
  readonly folder: string;
}

/** The pack of the file being edited, or the only pack, or the one that the user picks. */
export async function choosePack(server: Server): Promise<PackFolder> {
  const isWanted = server.state.kind !== "idle" || (await seesOolite());
  const state = isWanted ? await server.settled() : server.state;
  if (state.kind === "stopped") throw state.error;
  const active = vscode.window.activeTextEditor?.document.uri;
  const pack =
    (active && (await server.packOf(active))) ??
    (await pick(state.kind === "ready" ? state.status.packs : []));
  return { name: pack.name, folder: path.resolve(vscode.Uri.parse(pack.uri).fsPath) };
}

async function pick(packs: readonly Pack[]): Promise<Pack> {
  const [first, second] = packs;
  if (!first) throw new NoPack();
  if (!second) return first;
  const items = packs.map((pack) => ({
    label: pack.name,
    description: vscode.workspace.asRelativePath(vscode.Uri.parse(pack.uri)),
    pack,
  }));
  return (await answerTo(vscode.window.showQuickPick(items, { title: "Which pack?" }))).pack;
}
