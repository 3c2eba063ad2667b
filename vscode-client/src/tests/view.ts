import * as vscode from "vscode";
import type { Tools } from "../commands/tools";
import { detailsOf } from "./coverage";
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
  const profile = (kind: keyof typeof vscode.TestRunProfileKind) =>
    controller.createRunProfile(kind, vscode.TestRunProfileKind[kind], (request, token) =>
      runTests(controller, jar, request, token),
    );
  profile("Run");
  profile("Debug");
  profile("Coverage").loadDetailedCoverage = (_, file) => Promise.resolve(detailsOf(file));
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
