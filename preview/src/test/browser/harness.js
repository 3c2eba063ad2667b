import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { after, before, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import rpc from "vscode-jsonrpc/node";

const MODULE = path.resolve(import.meta.dirname, "../../..");
export const EXAMPLES = path.join(MODULE, "../examples");
const OXP = [
  "-XX:+UseSerialGC",
  "-cp",
  process.env.OXP_CLASSPATH ?? path.join(MODULE, "../cli/target/oxp.jar"),
  "dev.oxp.cli.Oxp",
];

/** Long enough for a slow machine that is busy with something else. */
const PATIENCE = 60_000;

/** Tries until nothing is thrown. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/**
 * Starts a browser and a server for a file of tests, and returns the function that declares one.
 * Each test has a pack of its own, from an example or from files, and leaves a screenshot in
 * target/screenshots. It fails if the page logs an error or uses the network.
 */
export function pageSuite({ tier = 1 } = {}) {
  let scratch, browser, server, connection;

  before(async () => {
    scratch = await fs.realpath(await fs.mkdtemp(path.join(os.tmpdir(), "oxp-pages-")));
    server = spawn("java", [`-XX:TieredStopAtLevel=${tier}`, ...OXP, "lsp", "--game", "none"], {
      stdio: ["pipe", "pipe", 2],
    });
    connection = rpc.createMessageConnection(server.stdout, server.stdin);
    connection.onRequest(() => null);
    connection.onClose(() => connection.dispose());
    connection.listen();
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--disable-quic", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
    });
    await connection.sendRequest("initialize", { processId: process.pid, capabilities: {} });
    await connection.sendNotification("initialized", {});
  });

  after(async () => {
    await browser?.close();
    connection?.dispose();
    server?.kill();
    await fs.rm(scratch, { recursive: true, force: true });
  });

  return (title, { example, files = {} }, body) =>
    it(title, async () => {
      const name = title.replace(/\W+/g, "-");
      const pack = path.join(scratch, name, "test.oxp");
      await fs.mkdir(pack, { recursive: true });
      if (example) await fs.cp(path.join(EXAMPLES, example), pack, { recursive: true });
      for (const [file, content] of Object.entries(files)) {
        await fs.mkdir(path.dirname(path.join(pack, file)), { recursive: true });
        await fs.writeFile(path.join(pack, file), content);
      }
      const page = await browser.newPage({ viewport: { width: 1100, height: 720 } });
      page.setDefaultTimeout(PATIENCE);
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      page.on("request", (asked) => /^(file|data):/.test(asked.url()) || faults.push(asked.url()));
      const editor = new Editor(page, pack, connection);
      try {
        await body({ page, pack, editor, write: (...args) => write(page, pack, ...args) });
      } finally {
        await page.screenshot({ path: path.join(MODULE, "target/screenshots", `${name}.png`) });
        await editor.closeAll();
        await page.close();
        assert.deepEqual(faults, []);
      }
    });
}

/** Runs a command, and returns what it prints. */
export async function oxp(...args) {
  return (await promisify(execFile)("java", ["-XX:TieredStopAtLevel=1", ...OXP, ...args])).stdout;
}

/** Checks that the names on a drawing are of one size and clear of each other, and counts them. */
export async function namesDrawn(page, drawing) {
  const boxes = await page
    .locator(`${drawing} text[display=inline]`)
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  for (const a of boxes) {
    assert.ok(a.height > 10 && a.height < 18, `a name is ${a.height} high`);
    const meets = (b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < 12;
    assert.equal(boxes.filter(meets).length, 1);
  }
  return boxes.length;
}

/** Half of a laptop's screen, as beside an editor's text. */
export async function halfScreen(page) {
  await page.setViewportSize({ width: 683, height: 700 });
}

/** Checks that all of an element is in the window, and that nothing covers or clips it. */
export async function inSight(locator) {
  const isSeen = await locator.evaluate((part) => {
    const { left, top, width, height } = part.getBoundingClientRect();
    const at = (y) => part.contains(document.elementFromPoint(left + width / 2, y));
    return at(top + 2) && at(top + height - 2);
  });
  assert.ok(isSeen, `${locator} is out of sight`);
}

/** Runs `oxp preview` on a file of the pack, and opens the page. */
async function write(page, pack, target, ...options) {
  const out = path.join(pack, "../page.html");
  await oxp("preview", "--game", "none", `${pack}/${target}`, "-o", out, ...options);
  await page.goto(pathToFileURL(out).href);
  await laidOut(page);
}

/** A drawing is fitted to its frame once more, when the browser has told it of its size. */
const laidOut = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** The least that an editor must do for the live page. */
class Editor {
  /** The text of each place that the page has led to. */
  revealed = [];
  #texts = new Map();
  #version = 0;

  constructor(page, pack, connection) {
    Object.assign(this, { page, pack, connection });
  }

  /** Opens a file, with the cursor where some text starts, and waits for its view. */
  async open(file, at = "") {
    const uri = this.#uri(file);
    if (!this.#texts.has(uri)) {
      const text = await fs.readFile(path.join(this.pack, file), "utf8");
      this.#texts.set(uri, text);
      const textDocument = { uri, text, version: 0, languageId: "" };
      await this.connection.sendNotification("textDocument/didOpen", { textDocument });
    }
    const text = this.#texts.get(uri);
    assert.ok(text.includes(at), `${file} has no ${at}`);
    const lines = text.slice(0, text.indexOf(at)).split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    await this.post({ type: "cursor", uri, position });
  }

  /** Replaces some text of an open file without saving it, and waits for the view. */
  async edit(file, old, now) {
    const uri = this.#uri(file);
    assert.ok(this.#texts.get(uri).includes(old), `${file} has no ${old}`);
    const text = this.#texts.get(uri).replace(old, () => now);
    this.#texts.set(uri, text);
    await this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++this.#version },
      contentChanges: [{ text }],
    });
    await this.post({ type: "refresh" });
  }

  /** Gives the page a message, and waits until it has no request out. */
  async post(message) {
    if (this.page.url() === "about:blank") await this.#load();
    await this.page.evaluate(
      (data) => dispatchEvent(new MessageEvent("message", { data })),
      message,
    );
    await this.settled();
  }

  async settled() {
    await this.page.evaluate(async () => {
      while (document.body.ariaBusy === "true") await new Promise((done) => setTimeout(done, 4));
    });
    await laidOut(this.page);
  }

  async closeAll() {
    for (const uri of this.#texts.keys()) {
      await this.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
    }
  }

  #uri(file) {
    return pathToFileURL(path.join(this.pack, file)).href;
  }

  async #load() {
    await this.page.exposeFunction("oxpHost", (json) => this.#receive(JSON.parse(json)));
    const { html } = await this.connection.sendRequest("oxp/previewPage", {});
    const file = path.join(this.pack, "../live.html");
    await fs.writeFile(file, html);
    await this.page.goto(pathToFileURL(file).href);
  }

  async #receive({ type, id, method, params, uri, range }) {
    if (type === "reveal") {
      const text = this.#texts.get(uri) ?? (await fs.readFile(new URL(uri), "utf8"));
      const lines = text.split("\n").slice(range.start.line, range.end.line + 1);
      lines.push(lines.pop().slice(0, range.end.character));
      this.revealed.push(lines.join("\n").slice(range.start.character));
    } else if (type === "request") {
      const response = await this.connection.sendRequest(method, params).then(
        (result) => ({ type: "response", id, result }),
        (failure) => ({ type: "response", id, error: failure.message }),
      );
      // As text, since Playwright is slow to copy an object.
      await this.page
        .evaluate((json) => postMessage(JSON.parse(json), "*"), JSON.stringify(response))
        .catch(() => {});
    }
  }

  /** Clicks something, and returns the text that it leads to. */
  async follow(locator) {
    const count = this.revealed.length;
    await locator.click();
    await eventually(() => assert.ok(this.revealed.length > count, "The click led nowhere."));
    return this.revealed[count];
  }
}
