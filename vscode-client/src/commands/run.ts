import * as vscode from "vscode";
import { reportOf, type Report } from "./cli";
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
    const abort = new AbortController();
    token.onCancellationRequested(() => {
      abort.abort();
    });
    return jar.run([...args, "--format=json"], cwd, abort.signal).catch((error: unknown) => {
      throw token.isCancellationRequested ? new vscode.CancellationError() : error;
    });
  });
  if (outcome.stderr.trim()) log.warn(outcome.stderr.trim());
  return reportOf(outcome);
}
