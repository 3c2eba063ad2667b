import path from "node:path";
import * as vscode from "vscode";
import { choosePack } from "../commands/choosePack";
import { summaryOf, type Finding } from "../commands/cli";
import { requireTrust, runOxp, saveFilesIn, settingsFor } from "../commands/run";
import type { Tools } from "../commands/tools";
import { startDebugging } from "./session";

const DEBUG_THIS = "Debug this";

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** What the last `oxp run` found: shown as problems, with a link above each exception. */
export class RunFindings implements vscode.CodeLensProvider, vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection("oxp run");
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changes.event;
  private findings: readonly Finding[] = [];
  private pack = "";

  private readonly parts = vscode.Disposable.from(
    this.problems,
    this.changes,
    vscode.languages.registerCodeLensProvider({ scheme: "file" }, this),
    // After an edit, the lines are no longer those that ran.
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const others = this.findings.filter(({ file }) => !isSame(file, document.fileName));
      if (contentChanges.length > 0 && others.length < this.findings.length) this.show(others);
    }),
  );

  constructor(private readonly tools: Tools) {}

  async run(): Promise<void> {
    requireTrust();
    const { name, folder } = await choosePack(this.tools.server);
    await saveFilesIn(folder);
    const args = ["run", folder, ...settingsFor(folder)];
    const report = await runOxp(this.tools, { title: `Playing ${name}`, args });
    this.pack = folder;
    this.show(report.diagnostics ?? []);
    void this.announce(`The run of ${name} found ${summaryOf(this.findings)}.`);
  }

  /** Plays the same run again, and passes over the exceptions before this one. */
  async debug({ file, line }: Finding): Promise<void> {
    const launch = { pack: this.pack, exceptionAt: `${file}:${line}` };
    await startDebugging(`${path.basename(file)}:${line}`, launch);
  }

  provideCodeLenses({ fileName }: vscode.TextDocument): vscode.CodeLens[] {
    return this.findings
      .filter((finding) => isException(finding) && isSame(finding.file, fileName))
      .map((finding) => {
        const command = { title: DEBUG_THIS, command: "oxp.debugFinding", arguments: [finding] };
        return new vscode.CodeLens(rangeOf(finding), command);
      });
  }

  dispose(): void {
    this.parts.dispose();
  }

  private show(findings: readonly Finding[]): void {
    this.findings = findings;
    this.problems.clear();
    this.problems.set(findings.map((each) => [vscode.Uri.file(each.file), [problemOf(each)]]));
    this.changes.fire();
  }

  private async announce(summary: string): Promise<void> {
    const first = this.findings.find((each) => isException(each) && each.severity === "error");
    const buttons = this.findings.length > 0 ? ["Show Problems"] : [];
    const choice = first
      ? await vscode.window.showErrorMessage(summary, DEBUG_THIS, ...buttons)
      : await vscode.window.showInformationMessage(summary, ...buttons);
    if (first && choice === DEBUG_THIS) await this.debug(first);
    else if (choice) await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
  }
}

function isException({ rule }: Finding): boolean {
  return rule === "script-exception" || rule === "unconfirmed-exception";
}

function isSame(file: string, other: string): boolean {
  return path.relative(file, other) === "";
}

/** From the finding's column to the end of its line. */
function rangeOf({ line, column }: Finding): vscode.Range {
  return new vscode.Range(line - 1, column - 1, line - 1, 10_000);
}

function problemOf(finding: Finding): vscode.Diagnostic {
  const { message, severity, rule } = finding;
  const problem = new vscode.Diagnostic(rangeOf(finding), message, SEVERITIES[severity]);
  return Object.assign(problem, { source: "oxp run", code: rule });
}
