import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { readLcov, type Counts } from "./lcov";

const details = new WeakMap<vscode.FileCoverage, vscode.FileCoverageDetail[]>();

/** Gathers the coverage of a test run, which takes one `oxp test` for each file of tests. */
export class Coverage {
  private lcov = "";

  /** Runs a command with the option that has it write its coverage. */
  async measure<T>(command: (option: string) => Promise<T>): Promise<T> {
    const folder = await mkdtemp(path.join(tmpdir(), "oxp-coverage-"));
    try {
      const file = path.join(folder, "lcov.info");
      const result = await command(`--coverage=${file}`);
      // A command that could not run has written none, and says why itself.
      this.lcov += await readFile(file, "utf8").catch(() => "");
      return result;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  addTo(run: vscode.TestRun): void {
    for (const [file, counts] of readLcov(this.lcov)) {
      const parts = partsOf(counts);
      const whole = vscode.FileCoverage.fromDetails(vscode.Uri.file(file), parts);
      details.set(whole, parts);
      run.addCoverage(whole);
    }
  }
}

export function detailsOf(file: vscode.FileCoverage): vscode.FileCoverageDetail[] {
  return details.get(file) ?? [];
}

function partsOf({ lines, functions }: Counts): vscode.FileCoverageDetail[] {
  const start = (line: number) => new vscode.Position(line - 1, 0);
  return [
    ...[...lines].map(([line, runs]) => new vscode.StatementCoverage(runs, start(line))),
    ...[...functions].map(
      ([name, { line, runs }]) => new vscode.DeclarationCoverage(name, runs, start(line)),
    ),
  ];
}
