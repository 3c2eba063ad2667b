// The arguments of the debug adapter's `launch` request, as docs/debugging.md describes them.
import path from "node:path";
import type { Test } from "../commands/cli";
import type { GameOptions } from "../server/protocol";

export interface Launch {
  /** A pack's folder, or one of its files of tests. */
  readonly pack: string;
  readonly test?: string;
  readonly seed?: number;
  readonly save?: string;
  /** A path, a colon and a line. */
  readonly exceptionAt?: string;
  /** Whether the real game is started. */
  readonly inOolite?: boolean;
  readonly game?: string;
  readonly with?: readonly string[];
}

/** Fills in what the settings say and the launch does not. Relative paths count from `root`. */
export function completed(launch: Launch, settings: GameOptions, root: string): Launch {
  const full = (file: string) => path.resolve(root, file);
  const game = launch.game ?? settings.game;
  return {
    ...launch,
    pack: full(launch.pack),
    save: launch.save ? full(launch.save) : undefined,
    game: game === "none" ? game : game ? full(game) : undefined,
    with: [launch.with ?? settings.dependencies].flat().map(full),
  };
}

/** The last of a file's tests to begin at or before a line, or else its first. */
export function testAt(tests: readonly Test[], line: number): Test | undefined {
  return tests.filter((test) => test.line <= line).at(-1) ?? tests[0];
}
