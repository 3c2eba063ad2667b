import * as vscode from "vscode";
import { reportOf, type Test } from "../commands/cli";
import { abortOn, saveFilesIn, settingsFor } from "../commands/run";
import { reasonOf } from "../failures";
import type { Jar } from "../java/jar";

/** Runs the chosen tests, with one `oxp test` for each of their files. */
export async function runTests(
  controller: vscode.TestController,
  jar: Jar,
  request: vscode.TestRunRequest,
  token: vscode.CancellationToken,
): Promise<void> {
  const chosen = (request.include ?? itemsOf(controller.items)).flatMap((item) =>
    leavesOf(item, request.exclude ?? []),
  );
  const run = controller.createTestRun(request);
  for (const test of chosen) run.enqueued(test);
  for (const file of new Set(chosen.map((test) => test.parent))) {
    const tests = chosen.filter((test) => test.parent === file);
    try {
      await runFile(run, jar, tests, token);
    } catch (error) {
      if (token.isCancellationRequested) break;
      for (const test of tests) run.errored(test, new vscode.TestMessage(reasonOf(error)));
    }
  }
  run.end();
}

async function runFile(
  run: vscode.TestRun,
  jar: Jar,
  tests: vscode.TestItem[],
  token: vscode.CancellationToken,
): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    throw new Error("Tests run the pack's scripts, so they need a trusted workspace.");
  }
  const file = tests[0]?.uri?.fsPath;
  const folder = tests[0]?.parent?.parent?.uri?.fsPath;
  if (!file || !folder) throw new Error("This holds no test that can be run.");
  await saveFilesIn(folder);
  for (const test of tests) run.started(test);
  const names = tests.map((test) => `--name=${test.id}`);
  const args = ["test", file, ...names, ...settingsFor(folder), "--format=json"];
  const report = reportOf(await jar.run(args, folder, abortOn(token)));
  const obstacles = (report.diagnostics ?? []).map((finding) =>
    messageAt(finding.message, finding),
  );
  for (const test of tests) {
    const results = (report.tests ?? []).filter(({ name }) => name === test.id);
    const failures = results.flatMap(failureOf);
    for (const note of results.flatMap(({ notes = [] }) => notes)) {
      run.appendOutput(`${note.replace(/\p{Cc}/gu, " ")}\r\n`, undefined, test);
    }
    if (results.length === 0) run.errored(test, obstacles);
    else if (failures.length > 0) run.failed(test, failures);
    else run.passed(test);
  }
}

function failureOf({ message = "", failure }: Test): vscode.TestMessage[] {
  return failure ? [messageAt(message, failure)] : [];
}

function messageAt(text: string, { file, line }: { file: string; line: number }) {
  const message = new vscode.TestMessage(text);
  message.location = new vscode.Location(vscode.Uri.file(file), new vscode.Position(line - 1, 0));
  return message;
}

function leavesOf(item: vscode.TestItem, excluded: readonly vscode.TestItem[]): vscode.TestItem[] {
  if (excluded.includes(item)) return [];
  return item.range ? [item] : itemsOf(item.children).flatMap((child) => leavesOf(child, excluded));
}

function itemsOf(collection: vscode.TestItemCollection): vscode.TestItem[] {
  return [...collection].map(([, item]) => item);
}
