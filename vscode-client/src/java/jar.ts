import path from "node:path";
import { javaSetting } from "../settings";
import { findJava, type Machine } from "./find";
import { escaped, javaEnvironment, runProgram, type Outcome } from "./process";

/** Java's own warnings go to standard output unless told otherwise, and would spoil the JSON. */
const OPTIONS = ["-XX:+UseSerialGC", "-XX:NewRatio=5", "-Xlog:disable", "-Xlog:all=warning:stderr"];

const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  askVersion: (program) =>
    runProgram(program, ["-version"], { timeout: 60_000 }).then(
      ({ stdout, stderr }) => stderr + stdout,
      () => undefined,
    ),
};

/** The `oxp` command that is bundled with the extension. */
export class Jar {
  constructor(
    private readonly file: string,
    private readonly runtime: string,
  ) {}

  /**
   * On Windows, Java loses the letters of an argument that are outside the system's code page. So it
   * runs in the jar's folder, and the other arguments are escaped. Paths in them must be absolute.
   */
  async executable(args: string[]) {
    return {
      command: await findJava(javaSetting(), { ...thisMachine, carried: this.runtime }),
      args: [
        ...OPTIONS,
        "-Doxp.arguments=escaped",
        "-jar",
        path.basename(this.file),
        ...args.map(escaped),
      ],
      options: {
        cwd: path.dirname(this.file),
        env: javaEnvironment(process.env, process.platform),
      },
    };
  }

  async run(args: string[], signal?: AbortSignal): Promise<Outcome> {
    const java = await this.executable(args);
    return runProgram(java.command, java.args, { ...java.options, signal });
  }
}
