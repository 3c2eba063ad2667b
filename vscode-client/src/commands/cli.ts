// The arguments and reports of the oxp command, as docs/command-line.md describes them.
import path from "node:path";
import type { Outcome } from "../java/process";
import type { GameOptions } from "../server/protocol";

export interface Finding {
  readonly rule: string;
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A listing has only the first three fields. */
export interface Test {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly message?: string;
  readonly failure?: Place;
  readonly stack?: readonly Place[];
  readonly log?: readonly { readonly channel: string; readonly text: string }[];
  readonly notes?: readonly string[];
}

/** Each command fills in its own fields. */
export interface Report {
  readonly diagnostics?: readonly Finding[];
  readonly tests?: readonly Test[];
  readonly output?: string;
  readonly leftOut?: readonly string[];
  readonly kept?: readonly string[];
  readonly rewrites?: readonly { readonly file: string; readonly title: string }[];
  readonly backup?: string;
}

/** The settings as options. Relative paths count from `root`. */
export function optionsFor({ game, dependencies }: GameOptions, root: string): string[] {
  return [
    ...(game ? [`--game=${game === "none" ? game : path.resolve(root, game)}`] : []),
    ...dependencies.map((dependency) => `--with=${path.resolve(root, dependency)}`),
  ];
}

/** Parses a command's JSON report. Throws its error message if it could not do its job. */
export function reportOf({ code, stdout, stderr }: Outcome): Report {
  // Java itself exits with 1 too, when it cannot start.
  if ((code === 0 || code === 1) && stdout.startsWith("{")) return JSON.parse(stdout) as Report;
  const reason = (stderr.trim() || stdout.trim()).replace(/^oxp: /m, "");
  throw new Error(reason || "The oxp command ended without a result.");
}

/** Such as "1 error, 2 notes". */
export function summaryOf(findings: readonly Finding[]): string {
  const counts = Object.entries({ error: "error", warning: "warning", info: "note" }).flatMap(
    ([severity, noun]) => {
      const count = findings.filter((finding) => finding.severity === severity).length;
      return count === 0 ? [] : `${count} ${noun}${count === 1 ? "" : "s"}`;
    },
  );
  return counts.join(", ") || "no problems";
}
