import * as vscode from "vscode";
import { reportOf, type Place, type Test } from "../commands/cli";
import { abortOn, requireTrust, saveFilesIn, settingsFor } from "../commands/run";
import { reasonOf } from "../failures";
import type { Jar } from "../java/jar";
import type { Outcome } from "../java/process";
import { Coverage } from "./coverage";
import { debugTests } from "./debug";

type Oxp = (args: string[]) => Promise<Outcome>;

/** Runs the chosen tests: plainly, under the debugger, or with coverage. */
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
  const kind = request.profile?.kind;
  if (kind === vscode.TestRunProfileKind.Debug) {
    await debugTests(run, chosen, token);
  } else {
    const coverage = kind === vscode.TestRunProfileKind.Coverage ? new Coverage() : undefined;
    const oxp: Oxp = (args) => {
      const start = (...more: string[]) => jar.run([...args, ...more], abortOn(token));
      return coverage ? coverage.measure(start) : start();
    };
    await runFiles(run, oxp, chosen, token);
    coverage?.addTo(run);
  }
  run.end();
}

/** It takes one `oxp test` for each file. */
async function runFiles(
  run: vscode.TestRun,
  oxp: Oxp,
  chosen: vscode.TestItem[],
  token: vscode.CancellationToken,
): Promise<void> {
  for (const file of new Set(chosen.map((test) => test.parent))) {
    const tests = chosen.filter((test) => test.parent === file);
    try {
      await runFile(run, oxp, tests);
    } catch (error) {
      if (token.isCancellationRequested) break;
      for (const test of tests) run.errored(test, new vscode.TestMessage(reasonOf(error)));
    }
  }
}

async function runFile(run: vscode.TestRun, oxp: Oxp, tests: vscode.TestItem[]): Promise<void> {
  requireTrust();
  const file = tests[0]?.uri?.fsPath;
  const folder = tests[0]?.parent?.parent?.uri?.fsPath;
  if (!file || !folder) throw new Error("This holds no test that can be run.");
  await saveFilesIn(folder);
  for (const test of tests) run.started(test);
  const names = tests.map((test) => `--name=${test.id}`);
  const args = ["test", file, ...names, ...settingsFor(folder), "--verbose", "--format=json"];
  const report = reportOf(await oxp(args));
  const obstacles = (report.diagnostics ?? []).map((finding) =>
    messageAt(finding.message, finding),
  );
  for (const test of tests) {
    const results = (report.tests ?? []).filter(({ name }) => name === test.id);
    const failures = results.flatMap(failureOf);
    for (const line of results.flatMap(outputOf)) {
      run.appendOutput(`${line.replace(/\p{Cc}/gu, " ")}\r\n`, undefined, test);
    }
    if (results.length === 0) run.errored(test, obstacles);
    else if (failures.length > 0) run.failed(test, failures);
    else run.passed(test);
  }
}

function outputOf({ log = [], notes = [] }: Test): string[] {
  return [...log.map(({ channel, text }) => `${channel}: ${text}`), ...notes];
}

function failureOf({ message = "", failure, stack = [] }: Test): vscode.TestMessage[] {
  const frames = stack.length > 1 ? stack.map(({ file, line }) => `at ${file}:${line}`) : [];
  return failure ? [messageAt([message, ...frames].join("\n"), failure)] : [];
}

function messageAt(text: string, { file, line }: Place) {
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
