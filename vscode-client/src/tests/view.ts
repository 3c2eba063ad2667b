import * as vscode from "vscode";
import type { Tools } from "../commands/tools";
import { runTests } from "./run";
import { TestTree } from "./tree";

/** Lists the packs' tests in the test view, and runs them when asked. */
export function showTests({ server, jar }: Tools): vscode.Disposable {
  const controller = vscode.tests.createTestController("oxp", "Oolite packs");
  const tree = new TestTree(controller, jar);
  const refresh = async () => {
    if (server.state.kind === "ready") await tree.show(server.state.status.packs);
  };
  controller.refreshHandler = refresh;
  controller.createRunProfile("Run", vscode.TestRunProfileKind.Run, (request, token) =>
    runTests(controller, jar, request, token),
  );
  const watcher = vscode.workspace.createFileSystemWatcher("**/Tests/*.js");
  return vscode.Disposable.from(
    controller,
    watcher,
    server.onChange(refresh),
    watcher.onDidCreate(refresh),
    watcher.onDidChange(refresh),
    watcher.onDidDelete(refresh),
  );
}
