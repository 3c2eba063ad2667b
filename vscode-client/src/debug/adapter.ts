import path from "node:path";
import * as vscode from "vscode";
import { choosePack } from "../commands/choosePack";
import { reportOf } from "../commands/cli";
import { requireTrust, saveFilesIn } from "../commands/run";
import type { Tools } from "../commands/tools";
import { showFailure } from "../failures";
import { gameOptions } from "../settings";
import { completed, testAt, type Launch } from "./launch";
import { TYPE } from "./session";

const WHOLE_RUN = { type: TYPE, request: "launch", name: "Play the pack" };

/** Has VS Code start `oxp dap`, and fills in what a launch leaves out. */
export function registerDebugger(tools: Tools): vscode.Disposable {
  const offer = { provideDebugConfigurations: () => [WHOLE_RUN] };
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      ...offer,
      // With no launch.json, F5 gives an empty configuration.
      resolveDebugConfiguration: (_, given) =>
        given.type ? given : orShowFailure(forTheCursor(tools)),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) =>
        orShowFailure(prepare(tools, given, folder)),
    }),
    vscode.debug.registerDebugConfigurationProvider(
      TYPE,
      offer,
      vscode.DebugConfigurationProviderTriggerKind.Dynamic,
    ),
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      async createDebugAdapterDescriptor() {
        requireTrust();
        const { command, args, options } = await tools.jar.executable(["dap"]);
        const env = options.env as Record<string, string>;
        return new vscode.DebugAdapterExecutable(command, args, { cwd: options.cwd, env });
      },
    }),
  );
}

/** In a file of tests, the test at the cursor. Anywhere else, a whole run. */
async function forTheCursor({ jar }: Tools): Promise<vscode.DebugConfiguration> {
  const editor = vscode.window.activeTextEditor;
  const file = editor?.document.fileName ?? "";
  if (!editor || !/[\\/]Tests[\\/][^\\/]+\.js$/i.test(file)) return WHOLE_RUN;
  const folder = path.dirname(file);
  await saveFilesIn(folder);
  const args = ["test", file, "--list", "--game=none", "--format=json"];
  const { tests = [], diagnostics = [] } = reportOf(await jar.run(args));
  if (diagnostics[0]) throw new Error(diagnostics[0].message);
  const test = testAt(tests, editor.selection.active.line + 1);
  return test ? { ...WHOLE_RUN, name: test.name, pack: file, test: test.name } : WHOLE_RUN;
}

async function prepare(
  { server }: Tools,
  given: vscode.DebugConfiguration & Partial<Launch>,
  folder = vscode.workspace.workspaceFolders?.[0],
): Promise<vscode.DebugConfiguration> {
  const pack = given.pack ?? (await choosePack(server)).folder;
  const launch = completed({ ...given, pack }, gameOptions(), folder?.uri.fsPath ?? pack);
  const around = await server.packOf(vscode.Uri.file(launch.pack));
  await saveFilesIn(around ? vscode.Uri.parse(around.uri).fsPath : launch.pack);
  return { ...given, ...launch };
}

/** For undefined, VS Code starts nothing and says nothing. */
async function orShowFailure<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof vscode.CancellationError)) void showFailure(error);
    return undefined;
  }
}
