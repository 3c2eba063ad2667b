import * as vscode from "vscode";
import { choosePack } from "./choosePack";
import { runOxp } from "./run";
import type { Tools } from "./tools";

export async function setUpTypings(tools: Tools): Promise<void> {
  const { name, folder } = await choosePack(tools.server);
  const job = { title: `Setting up ${name}`, args: ["typings", folder] };
  const { kept = [] } = await runOxp(tools, job);
  const note = kept.length > 0 ? " Its jsconfig.json was kept as it is." : "";
  void vscode.window.showInformationMessage(`The typings are written into ${name}.${note}`);
}
