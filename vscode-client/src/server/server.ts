import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { reasonOf, showFailure } from "../failures";
import type { Jar } from "../java/jar";
import type { ServerReach } from "../scripts/packScripts";
import { gameOptions } from "../settings";
import { ownLanguagesOnly, PREVIEWS, SYNCED, withoutDoubles } from "./documents";
import {
  CloseLogNotification,
  FilesChangedNotification,
  PackRequest,
  StatusNotification,
  type Pack,
  type Status,
} from "./protocol";
import { RulePages } from "./rulePages";

export type ServerState =
  | { readonly kind: "idle" | "loading" }
  | { readonly kind: "ready"; readonly status: Status }
  | { readonly kind: "stopped"; readonly error: unknown };

/** The language server. It starts when it is first needed, and can be restarted. */
export class Server {
  private readonly changes = new vscode.EventEmitter<ServerState>();
  readonly onChange = this.changes.event;
  private readonly fileChanges = new vscode.EventEmitter<void>();
  readonly onFilesChanged = this.fileChanges.event;
  readonly rulePages = new RulePages();
  private current: ServerState = { kind: "idle" };
  private client: LanguageClient | undefined;
  /** Each start waits for the last, so that there are never two servers. */
  private started: Promise<void> | undefined;

  constructor(
    private readonly jar: Jar,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  get state(): ServerState {
    return this.current;
  }

  get reach(): ServerReach {
    const packs = this.current.kind === "ready" ? this.current.status.packs : [];
    return {
      packs: packs.map((pack) => vscode.Uri.parse(pack.uri).fsPath),
      isStopped: this.current.kind === "stopped",
    };
  }

  start(): Promise<void> {
    return this.started ?? this.restart();
  }

  restart(): Promise<void> {
    this.started = Promise.resolve(this.started).then(() => this.launch());
    return this.started;
  }

  async dispose(): Promise<void> {
    await this.started;
    await this.stop();
  }

  /** The server's state once it has loaded or failed to. */
  async settled(): Promise<ServerState> {
    await this.start();
    while (this.current.kind === "loading") {
      await new Promise<void>((resolve) => {
        const listening = this.onChange(() => {
          listening.dispose();
          resolve();
        });
      });
    }
    return this.current;
  }

  /** The pack that holds a file or folder. It does not start the server. */
  async packOf(uri: vscode.Uri): Promise<Pack | undefined> {
    if (uri.scheme !== "file" || !this.client?.isRunning()) return undefined;
    return (await this.client.sendRequest(PackRequest, { uri: uri.toString() })) ?? undefined;
  }

  /** Starts the server if need be. */
  async request(method: string, params: object): Promise<unknown> {
    const state = await this.settled();
    if (state.kind === "stopped") throw state.error;
    return this.client?.sendRequest(method, params);
  }

  async closeLog(): Promise<void> {
    if (this.client?.isRunning()) await this.client.sendNotification(CloseLogNotification);
  }

  async sendSettings(): Promise<void> {
    await this.started;
    if (!this.client?.isRunning()) return;
    await this.client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { oxp: gameOptions() },
    });
  }

  private async launch(): Promise<void> {
    this.enter({ kind: "loading" });
    await this.stop();
    try {
      this.client = await this.newClient();
      await this.client.start();
    } catch (error) {
      this.log.error(reasonOf(error));
      this.enter({ kind: "stopped", error });
      // A client reports its own failure to start.
      if (!this.client) void showFailure(error);
    }
  }

  private async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    // The client ends a server that does not answer.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(reasonOf(error));
    });
  }

  private async newClient(): Promise<LanguageClient> {
    const executable = await this.jar.executable(["lsp"]);
    this.log.info(`Starting the language server with ${executable.command}`);
    const client = new LanguageClient("oxp", "OXP Workbench", executable, {
      documentSelector: SYNCED,
      initializationOptions: gameOptions,
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: {
        ...withoutDoubles(() => this.reach),
        handleDiagnostics: (uri, diagnostics, next) => {
          for (const diagnostic of diagnostics) this.rulePages.link(diagnostic);
          next(uri, diagnostics);
        },
      },
    });
    client.registerFeature(ownLanguagesOnly(client));
    client.registerFeature(PREVIEWS);
    client.onNotification(FilesChangedNotification, () => {
      this.fileChanges.fire();
    });
    client.onNotification(StatusNotification, (status) => {
      if (client === this.client) this.enter({ kind: "ready", status });
    });
    // After a crash, the client starts the server again by itself, up to a limit.
    client.onDidChangeState(({ newState }) => {
      if (client !== this.client || newState === State.Running) return;
      const error = new Error("The language server has stopped. Its log may say why.");
      this.enter(newState === State.Starting ? { kind: "loading" } : { kind: "stopped", error });
    });
    return client;
  }

  private enter(state: ServerState): void {
    this.current = state;
    this.changes.fire(state);
  }
}
