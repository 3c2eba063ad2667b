import path from "node:path";
import * as vscode from "vscode";
import { gameOptions } from "../settings";
import { optionsFor, reportOf, type Report } from "./cli";
import type { Tools } from "./tools";

export interface Job {
  readonly title: string;
  readonly args: string[];
  readonly cwd: string;
}

/** Runs the oxp command under a progress message that can cancel it. */
export async function runOxp({ jar, log }: Tools, { title, args, cwd }: Job): Promise<Report> {
  log.info(`oxp ${args.join(" ")}`);
  const progress = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  const outcome = await vscode.window.withProgress(progress, (_, token) => {
    return jar.run([...args, "--format=json"], cwd, abortOn(token)).catch((error: unknown) => {
      throw token.isCancellationRequested ? new vscode.CancellationError() : error;
    });
  });
  if (outcome.stderr.trim()) log.warn(outcome.stderr.trim());
  return reportOf(outcome);
}

export function abortOn(token: vscode.CancellationToken): AbortSignal {
  const abort = new AbortController();
  token.onCancellationRequested(() => {
    abort.abort();
  });
  return abort.signal;
}

/** The command reads the disk, so it would miss changes that are only in an editor. */
export async function saveFilesIn(folder: string): Promise<void> {
  for (const document of vscode.workspace.textDocuments) {
    const isInPack = document.fileName.startsWith(path.join(folder, path.sep));
    if (isInPack && document.isDirty && !(await document.save())) {
      throw new Error(`${document.fileName} could not be saved. Save it, and try again.`);
    }
  }
}

/** The settings, as options for a command on a pack. */
export function settingsFor(folder: string): string[] {
  return optionsFor(gameOptions(), vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? folder);
}
