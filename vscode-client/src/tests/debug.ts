import * as vscode from "vscode";
import { debug } from "../debug/session";

/** Debugs tests one after another. One that is stopped before its end stops the rest. */
export async function debugTests(
  run: vscode.TestRun,
  tests: readonly vscode.TestItem[],
  token: vscode.CancellationToken,
): Promise<void> {
  for (const test of tests) {
    const outcome: { exitCode?: number; errors: string } = { errors: "" };
    run.started(test);
    await debug(
      test.label,
      { pack: test.uri?.fsPath ?? "", test: test.id },
      ({ event, body }) => {
        if (event === "exited") outcome.exitCode = body?.exitCode;
        if (event === "output" && body?.category === "stderr") outcome.errors += body.output ?? "";
      },
      token,
    );
    if (outcome.exitCode === undefined) return;
    if (outcome.exitCode === 0) run.passed(test);
    else run.failed(test, new vscode.TestMessage(outcome.errors.trim()));
  }
}
