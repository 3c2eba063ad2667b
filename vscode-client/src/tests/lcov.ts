/** How often the lines and functions of one file ran. Lines count from 1. */
export interface Counts {
  readonly lines: Map<number, number>;
  readonly functions: Map<string, { readonly line: number; runs: number }>;
}

/** Reads LCOV, by file. A file's records add up, so the texts of several runs can be joined. */
export function readLcov(text: string): Map<string, Counts> {
  const files = new Map<string, Counts>();
  let counts: Counts | undefined;
  for (const record of text.split(/\r?\n/)) {
    if (record.startsWith("SF:")) {
      counts = files.get(record.slice(3)) ?? { lines: new Map(), functions: new Map() };
      files.set(record.slice(3), counts);
    }
    const [, kind, digits, rest = ""] = /^(DA|FN|FNDA):(\d+),(.*)$/.exec(record) ?? [];
    const number = Number(digits);
    const known = counts?.functions.get(rest);
    if (kind === "DA") counts?.lines.set(number, (counts.lines.get(number) ?? 0) + Number(rest));
    if (kind === "FN" && !known) counts?.functions.set(rest, { line: number, runs: 0 });
    if (kind === "FNDA" && known) known.runs += number;
  }
  return files;
}
