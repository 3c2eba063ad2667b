import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Launch } from "./launch";

/** As in package.json. */
export const TYPE = "oxp";

/** The parts of the adapter's events that we read. */
interface AdapterEvent {
  readonly event?: string;
  readonly body?: {
    readonly exitCode?: number;
    readonly category?: string;
    readonly output?: string;
  };
}

/** The mark tells one session from others. The result is whether it has started. */
export function startDebugging(
  name: string,
  launch: Launch & { mark?: string },
): Thenable<boolean> {
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(launch.pack));
  return vscode.debug.startDebugging(folder, { type: TYPE, request: "launch", name, ...launch });
}

/** Debugs to the end, passing on the adapter's events. A cancellation ends it early. */
export async function debug(
  name: string,
  launch: Launch,
  hear: (event: AdapterEvent) => void,
  token: vscode.CancellationToken,
): Promise<void> {
  const mark = randomUUID();
  const isThis = (session: vscode.DebugSession) => session.configuration.mark === mark;
  const listening: vscode.Disposable[] = [];
  const ended = new Promise<void>((resolve) => {
    listening.push(
      vscode.debug.onDidTerminateDebugSession((session) => {
        if (isThis(session)) resolve();
      }),
      vscode.debug.registerDebugAdapterTrackerFactory(TYPE, {
        createDebugAdapterTracker(session) {
          if (!isThis(session)) return undefined;
          listening.push(token.onCancellationRequested(() => vscode.debug.stopDebugging(session)));
          return {
            onDidSendMessage(message: AdapterEvent) {
              if (message.event) hear(message);
            },
          };
        },
      }),
    );
  });
  try {
    if (await startDebugging(name, { ...launch, mark })) await ended;
  } finally {
    for (const each of listening) each.dispose();
  }
}
