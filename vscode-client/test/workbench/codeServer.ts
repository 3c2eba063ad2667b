import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { promisify } from "node:util";
import { writeFiles } from "../files";
import { eventually } from "./patience";

/** The extension's folder, seen from where this file is compiled to. */
export const MODULE = path.resolve(__dirname, "../../../..");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.editor.enablePreview": false,
  "workbench.reduceMotion": "on",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "security.workspace.trust.startupPrompt": "never",
  "oxp.game": "none",
};

const QUIET = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];

export interface Setup {
  readonly variables?: NodeJS.ProcessEnv;
  /** Whether folders open untrusted. */
  readonly restricted?: boolean;
}

export interface CodeServer {
  readonly address: string;
  stop(): Promise<void>;
}

/** Starts a workbench on the loopback address, with a new profile and the VSIX installed. */
export async function startCodeServer(
  profile: string,
  { variables = {}, restricted = false }: Setup,
): Promise<CodeServer> {
  const run = promisify(execFile);
  const entry = (await run(path.join(MODULE, "test/workbench/install-code-server.sh"))).stdout;
  await writeFiles(profile, {
    "User/settings.json": JSON.stringify(SETTINGS),
    "config.yaml": "auth: none",
  });
  const args = [entry.trim(), "--user-data-dir", profile, "--config", `${profile}/config.yaml`];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: profile, ...variables };
  const vsix = path.join(MODULE, "target/oxp-workbench.vsix");
  await run(process.execPath, [...args, "--install-extension", vsix], { env });

  if (!restricted) args.push("--disable-workspace-trust");
  // In a process group of its own, so that all that it starts can be ended with it.
  const child = spawn(process.execPath, [...args, ...QUIET, "--bind-addr", "127.0.0.1:0"], {
    env,
    detached: true,
  });
  const exited = once(child, "exit");
  const kill = () => {
    if (child.pid && child.exitCode === null && !child.signalCode)
      process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill).once("SIGINT", () => process.exit(130));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  }
  const address = await eventually(() => {
    const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
    return found ? Promise.resolve(found) : Promise.reject(new Error(`No address in: ${output}`));
  });
  return {
    address,
    async stop() {
      kill();
      await exited;
    },
  };
}
