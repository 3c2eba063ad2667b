import * as vscode from "vscode";

/** Makes a click on a rule's name show its page rendered, not as Markdown source. */
export class RulePages {
  private readonly pages = new Map<string, vscode.Uri>();

  link(diagnostic: vscode.Diagnostic): void {
    const { code } = diagnostic;
    if (typeof code !== "object" || code.target.scheme !== "file") return;
    const rule = String(code.value);
    this.pages.set(rule, code.target);
    const query = JSON.stringify([rule]);
    code.target = vscode.Uri.from({ scheme: "command", path: "oxp.showRule", query });
  }

  async show(rule: string): Promise<void> {
    await vscode.commands.executeCommand("markdown.showPreviewToSide", this.pages.get(rule));
  }
}
