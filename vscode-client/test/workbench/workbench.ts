import assert from "node:assert/strict";
import path from "node:path";
import type { Locator, Page } from "playwright-core";
import { MODULE } from "./codeServer";
import { eventually, ONE_TRY } from "./patience";

/** A workbench window, used with keys and mouse. Whatever looks for something waits for it. */
export class Workbench {
  constructor(readonly page: Page) {}

  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance .view-lines").first();
  }

  find(selector: string, hasText: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  statusItem(text: string | RegExp): Locator {
    return this.find(".statusbar-item", text);
  }

  message(text: string | RegExp): Locator {
    return this.find(".notification-toast", text);
  }

  problem(text: string | RegExp): Locator {
    return this.find(".markers-panel .monaco-list-row", text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  async run(command: string): Promise<void> {
    await this.quickOpen(`>${command}`, command);
  }

  async open(file: string): Promise<void> {
    const name = file.replace(/.*\//, "");
    await this.quickOpen(file, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Puts the cursor at a line and column of the active file. */
  async goTo(line: number, column: number): Promise<void> {
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
    await this.expectCursor(line);
  }

  /** Waits until keys would go to a line. */
  async expectCursor(line: number): Promise<void> {
    await this.statusItem(`Ln ${line},`).waitFor();
    await this.page.locator(".editor-instance .monaco-editor.focused").first().waitFor();
  }

  async pick(label: string | RegExp, options?: typeof ONE_TRY): Promise<void> {
    await this.find(".quick-input-list .monaco-list-row", label).click(options);
  }

  async answer(prompt: string, text: string): Promise<void> {
    await this.find(".quick-input-widget", prompt).locator(".quick-input-box input").fill(text);
    await this.press("Enter");
  }

  /** Presses keys until something shows, as a person does while a feature is still loading. */
  async summon(keys: string[], wanted: Locator): Promise<Locator> {
    await eventually(async () => {
      await this.press("Escape", ...keys);
      await wanted.waitFor(ONE_TRY);
    });
    return wanted;
  }

  suggestion(label: string | RegExp): Locator {
    return this.find(".suggest-widget .monaco-list-row .label-name", label);
  }

  async expectText(pattern: RegExp): Promise<void> {
    await eventually(async () => {
      assert.match((await this.editor.innerText()).replaceAll("\u00a0", " "), pattern);
    });
  }

  async expectLanguage(name: string): Promise<void> {
    await this.find('[id="status.editor.mode"]', new RegExp(`^\\s*${name}\\s*$`)).waitFor();
  }

  async photograph(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(MODULE, "target/screenshots", `${name}.png`) });
  }

  private async quickOpen(query: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, ONE_TRY);
      await this.pick(label, ONE_TRY);
    });
  }
}
