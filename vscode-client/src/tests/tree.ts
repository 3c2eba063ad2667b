import { existsSync } from "node:fs";
import path from "node:path";
import * as vscode from "vscode";
import { reportOf, type Finding, type Test } from "../commands/cli";
import { reasonOf } from "../failures";
import type { Jar } from "../java/jar";
import type { Pack } from "../server/protocol";

/** The items of the test view: packs, their files of tests, and the tests. Listing runs no script. */
export class TestTree {
  /** Each listing waits for the last, so that an older one never wins. */
  private listed = Promise.resolve();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly jar: Jar,
  ) {}

  show(packs: readonly Pack[]): Promise<void> {
    this.listed = this.listed.then(async () => {
      const items: vscode.TestItem[] = [];
      for (const pack of packs) {
        const uri = vscode.Uri.parse(pack.uri);
        if (existsSync(path.join(uri.fsPath, "Tests"))) items.push(await this.list(pack.name, uri));
      }
      this.controller.items.replace(items);
    });
    return this.listed;
  }

  private async list(name: string, uri: vscode.Uri): Promise<vscode.TestItem> {
    const pack = this.controller.createTestItem(uri.toString(), name, uri);
    try {
      const args = ["test", uri.fsPath, "--list", "--game=none", "--format=json"];
      const { tests = [], diagnostics = [] } = reportOf(await this.jar.run(args));
      for (const test of tests) this.addTest(pack, test);
      for (const finding of diagnostics) this.fileIn(pack, finding).error = finding.message;
    } catch (error) {
      pack.error = reasonOf(error);
    }
    return pack;
  }

  private addTest(pack: vscode.TestItem, test: Test): void {
    const file = this.fileIn(pack, test);
    const item = this.controller.createTestItem(test.name, test.name, file.uri);
    item.range = new vscode.Range(test.line - 1, 0, test.line - 1, 0);
    file.children.add(item);
  }

  private fileIn(pack: vscode.TestItem, { file }: Test | Finding): vscode.TestItem {
    const name = path.basename(file);
    const item =
      pack.children.get(name) ?? this.controller.createTestItem(name, name, vscode.Uri.file(file));
    pack.children.add(item);
    return item;
  }
}
