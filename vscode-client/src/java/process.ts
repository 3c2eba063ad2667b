import { spawn, type SpawnOptionsWithoutStdio } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

export interface Outcome {
  /** Null if a signal ended the program. */
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program to its end, with no shell. It rejects if that cannot start, or is aborted. */
export async function runProgram(
  program: string,
  args: string[],
  options: SpawnOptionsWithoutStdio = {},
): Promise<Outcome> {
  const child = spawn(program, args, { ...options, windowsHide: true });
  const [, stdout, stderr] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { code: child.exitCode, stdout, stderr };
}

/** As a value in a URL's query. The star too, or Java on Windows would take it for a wildcard. */
export function escaped(argument: string): string {
  return new URLSearchParams({ "": argument }).toString().slice(1).replaceAll("*", "%2A");
}

/** In the C locale, Java cannot open a path with an accent in it. */
export function javaEnvironment(env: NodeJS.ProcessEnv, platform: NodeJS.Platform) {
  const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? "C";
  const isPlain = platform === "linux" && (locale === "C" || locale === "POSIX");
  return isPlain ? { ...env, LC_ALL: "C.UTF-8" } : env;
}
