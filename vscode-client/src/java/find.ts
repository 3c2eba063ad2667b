import path from "node:path";

const OLDEST = 17;
const NEED = `OXP Workbench needs Java ${OLDEST} or later`;
const ADVICE = "Install it and restart VS Code, or give its folder in the setting oxp.java.";

export class NoJava extends Error {}

/** What the search needs to know of a computer. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  /** The path of the bundled Java, if this build of the extension has one. */
  readonly carried?: string;
  /** What `program -version` prints, or nothing if it does not run. */
  askVersion(program: string): Promise<string | undefined>;
}

/** The setting's Java, or else the first new enough of ours, JAVA_HOME's and the PATH's. */
export async function findJava(setting: string, machine: Machine): Promise<string> {
  let old: string | undefined;
  for (const program of candidates(setting, machine)) {
    const release = releaseIn((await machine.askVersion(program)) ?? "");
    if (release === undefined) continue;
    if (release >= OLDEST) return program;
    old ??= `${program} is Java ${release}`;
  }
  if (setting) {
    const fault = old ?? `there is none at ${setting}`;
    throw new NoJava(`${NEED}, but ${fault}. Set oxp.java to the full path of one, or clear it.`);
  }
  throw new NoJava(`${NEED}, but ${old ?? "found none"}. ${ADVICE}`);
}

/** Only full paths: a relative one could run a program that came with the open folder. */
function candidates(setting: string, { platform, env, carried }: Machine): string[] {
  const windows = platform === "win32";
  const paths = windows ? path.win32 : path.posix;
  const program = windows ? "java.exe" : "java";
  const inFolder = (folder: string) => paths.join(unquoted(folder), program);
  const inHome = (home: string) => paths.join(unquoted(home), "bin", program);
  const places = setting
    ? [inHome(setting), inFolder(setting), unquoted(setting)]
    : [
        ...[carried, env.JAVA_HOME].flatMap((home) => (home ? [inHome(home)] : [])),
        ...(env.PATH ?? "").split(paths.delimiter).map(inFolder),
      ];
  return [...new Set(places)].filter((place) => paths.isAbsolute(place));
}

/** Windows puts quotes round a path that is copied. */
function unquoted(place: string): string {
  return place.trim().replace(/^"(.*)"$/, "$1");
}

/** Up to Java 8, the versions were 1.x. */
function releaseIn(output: string): number | undefined {
  const found = /\bversion "(?:1\.)?(\d+)/.exec(output);
  return found ? Number(found[1]) : undefined;
}
