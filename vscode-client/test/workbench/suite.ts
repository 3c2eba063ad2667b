import { cp, mkdir, readFile } from "node:fs/promises";
import path from "node:path";
import { after, before, it } from "node:test";
import { chromium, type Browser } from "playwright-core";
import { newFolder, removeFolder, writeFiles } from "../files";
import { MODULE, startCodeServer, type CodeServer, type Setup } from "./codeServer";
import { PATIENCE } from "./patience";
import { Workbench } from "./workbench";

export interface Project {
  /** Packs of `examples`, by the name that each is to have. */
  readonly examples?: Record<string, string>;
  readonly files?: Record<string, string>;
}

export interface Scene {
  readonly ui: Workbench;
  readonly root: string;
  readonly read: (file: string) => Promise<string>;
}

/**
 * Starts a workbench for a file of tests, and returns the function that declares one. Each test gets
 * its own folder and window, and leaves a screenshot in target/screenshots.
 */
export function workbenchSuite(setup: Setup = {}) {
  let scratch: string;
  let server: CodeServer | undefined;
  let browser: Browser | undefined;

  before(async () => {
    scratch = await newFolder();
    server = await startCodeServer(path.join(scratch, "profile"), setup);
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--disable-gpu", "--disable-quic", "--enable-unsafe-swiftshader"],
    });
  });

  after(async () => {
    await browser?.close();
    await server?.stop();
    await removeFolder(scratch);
  });

  return (title: string, project: Project, body: (scene: Scene) => Promise<void>) => {
    it(title, async () => {
      if (!server || !browser) throw new Error("The workbench did not start.");
      const name = title.replace(/\W+/g, "-");
      const root = path.join(scratch, name, "AddOns");
      await layOut(project, root);
      const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
      page.setDefaultTimeout(PATIENCE);
      const ui = new Workbench(page);
      try {
        await page.goto(`${server.address}/?folder=${encodeURIComponent(root)}`);
        await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
        const read = (file: string) => readFile(path.join(root, file), "utf8");
        await body({ ui, root, read });
      } finally {
        await ui.photograph(name);
        await page.close({ runBeforeUnload: false });
      }
    });
  };
}

async function layOut({ examples = {}, files = {} }: Project, root: string): Promise<void> {
  await mkdir(root, { recursive: true });
  for (const [name, example] of Object.entries(examples)) {
    await cp(path.join(MODULE, "../examples", example), path.join(root, name), { recursive: true });
  }
  await writeFiles(root, files);
}
