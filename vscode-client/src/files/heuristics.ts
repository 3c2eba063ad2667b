// Guesses, without Java, whether a folder has a pack, so that the server starts only then.
import { readdirSync, readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import path from "node:path";

const DEEPEST = 3;
const MOST_FOLDERS = 2000;

/** Whether a folder seems to be a pack, or to be inside one. */
export async function isWithinPack(folder: string): Promise<boolean> {
  for (const each of upFrom(folder)) {
    if (seemsPack(each, await childrenOf(each))) return true;
  }
  return false;
}

/** Whether a folder seems to hold a pack. The search is bounded, as it runs in every project. */
export async function holdsPack(root: string): Promise<boolean> {
  const queue = [{ folder: root, depth: 0 }];
  for (const { folder, depth } of queue) {
    const children = await childrenOf(folder);
    if (seemsPack(folder, children)) return true;
    for (const child of depth < DEEPEST ? children : []) {
      const isSkipped = child.name.startsWith(".") || child.name === "node_modules";
      if (!child.isFile() && !isSkipped && queue.length < MOST_FOLDERS) {
        queue.push({ folder: path.join(folder, child.name), depth: depth + 1 });
      }
    }
  }
  return false;
}

/** The pack that a folder is, or is in. It blocks, since TypeScript's server cannot wait. */
export function packAround(folder: string): string | undefined {
  return upFrom(folder).find((each) => {
    const names = orElse(() => readdirSync(each), []);
    return isPack(each, names);
  });
}

function upFrom(folder: string, levels = DEEPEST): string[] {
  return levels === 0 ? [] : [folder, ...upFrom(path.dirname(folder), levels - 1)];
}

/** A folder with oxp.json is a pack, or holds some. */
function seemsPack(folder: string, children: { name: string }[]): boolean {
  const names = children.map((child) => child.name);
  return names.some((name) => /^oxp\.json$/i.test(name)) || isPack(folder, names);
}

function isPack(folder: string, names: string[]): boolean {
  if (/\.oxp$/i.test(folder) || names.some((name) => /^requires\.plist$/i.test(name))) return true;
  const manifest = names.find((name) => /^manifest\.plist$/i.test(name));
  return manifest !== undefined && mentionsOolite(path.join(folder, manifest));
}

/** Apps for iOS have a manifest.plist too. Without its zero bytes, UTF-16 reads as ASCII. */
function mentionsOolite(file: string): boolean {
  const text = orElse(() => readFileSync(file, "latin1"), "");
  return /oolite/i.test(text.replaceAll("\0", ""));
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function childrenOf(folder: string) {
  return readdir(folder, { withFileTypes: true }).catch(() => []);
}
