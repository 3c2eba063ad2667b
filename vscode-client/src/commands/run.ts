import path from "node:path";
import * as vscode from "vscode";
import { gameOptions } from "../settings";
import { optionsFor, reportOf, type Report } from "./cli";
import type { Tools } from "./tools";

const LONGEST_SAVE_MILLIS = 15_000;

export interface Job {
  readonly title: string;
  readonly args: string[];
}

/** Runs the oxp command under a progress message that can cancel it. */
export async function runOxp({ jar, log }: Tools, { title, args }: Job): Promise<Report> {
  log.info(`oxp ${args.join(" ")}`);
  const progress = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  const outcome = await vscode.window.withProgress(progress, (_, token) => {
    return jar.run([...args, "--format=json"], abortOn(token)).catch((error: unknown) => {
      throw token.isCancellationRequested ? new vscode.CancellationError() : error;
    });
  });
  if (outcome.stderr.trim()) log.warn(outcome.stderr.trim());
  return reportOf(outcome);
}

export function requireTrust(): void {
  if (!vscode.workspace.isTrusted) {
    throw new Error("This runs the pack's scripts, so it needs a trusted workspace.");
  }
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
    if (isInPack && document.isDirty && !(await document.save()) && !(await getsSaved(document))) {
      throw new Error(`${document.fileName} could not be saved. Save it, and try again.`);
    }
  }
}

/**
 * A save fails at once while another is under way, such as the one that `testing.saveBeforeTest`
 * starts. Nothing tells of a save that fails, so the wait for that one has an end.
 */
async function getsSaved(document: vscode.TextDocument): Promise<boolean> {
  if (!document.isDirty) return true;
  await new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(timer);
      listening.dispose();
      resolve();
    };
    const timer = setTimeout(end, LONGEST_SAVE_MILLIS);
    const listening = vscode.workspace.onDidSaveTextDocument((saved) => {
      if (saved === document) end();
    });
  });
  return !document.isDirty;
}

/** The settings, as options for a command on a pack. */
export function settingsFor(folder: string): string[] {
  return optionsFor(gameOptions(), vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? folder);
}
