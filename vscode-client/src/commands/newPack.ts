import path from "node:path";
import * as vscode from "vscode";
import { packAround } from "../files/heuristics";
import { faultIn, folderNameOf } from "./packName";
import { answerTo } from "./questions";
import { runOxp } from "./run";
import type { Tools } from "./tools";

const KINDS = [
  { label: "Script", description: "A world script that reacts to the game's events" },
  { label: "Ship", description: "A new ship" },
  { label: "Mission", description: "A mission, written as a story" },
];

export async function newPack(tools: Tools): Promise<void> {
  const memory = tools.context.globalState;
  const { kind, name, author } = await askAboutPack(memory.get("author", ""));
  await memory.update("author", author);
  const parent = await outsidePacks(await askWhere(name), name);
  const folder = path.join(parent, name);
  const args = ["new", folder, `--kind=${kind}`, ...(author ? [`--author=${author}`] : [])];
  await runOxp(tools, { title: `Making ${name}`, args });
  await open(vscode.Uri.file(folder));
}

async function askAboutPack(lastAuthor: string) {
  const { showInputBox, showQuickPick } = vscode.window;
  const box = { title: "New Pack", ignoreFocusOut: true };
  const kind = await answerTo(showQuickPick(KINDS, { ...box, placeHolder: "What does it add?" }));
  const name = await answerTo(
    showInputBox({
      ...box,
      prompt: "The pack's name",
      placeHolder: "Salvage Tug",
      validateInput: faultIn,
    }),
  );
  const author = await answerTo(
    showInputBox({ ...box, prompt: "Your name, for the manifest", value: lastAuthor }),
  );
  return { kind: kind.label.toLowerCase(), name: folderNameOf(name), author: author.trim() };
}

async function askWhere(name: string): Promise<string> {
  const dialog = vscode.window.showOpenDialog({
    title: `Where should ${name} go?`,
    openLabel: "Make It Here",
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return (await answerTo(dialog.then((folders) => folders?.[0]))).fsPath;
}

/** The dialog starts in the open folder, which is often a pack. */
async function outsidePacks(parent: string, name: string): Promise<string> {
  const pack = packAround(parent);
  if (!pack) return parent;
  const [beside, inside] = ["Make It Beside", "Make It Inside"];
  const question = vscode.window.showWarningMessage(
    `${name} would be inside the pack ${path.basename(pack)}.`,
    { modal: true, detail: `It can go beside that pack instead, in ${path.dirname(pack)}.` },
    beside,
    inside,
  );
  return (await answerTo(question)) === inside ? parent : outsidePacks(path.dirname(pack), name);
}

/** A pack outside the open folders gets a window of its own, unless this one is empty. */
async function open(folder: vscode.Uri): Promise<void> {
  if (vscode.workspace.getWorkspaceFolder(folder)) {
    await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, "manifest.plist"));
  } else {
    const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
    await vscode.commands.executeCommand("vscode.openFolder", folder, { forceNewWindow });
  }
}
