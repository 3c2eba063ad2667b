// Guesses, without Java, whether a folder has a pack, so that the server starts only then.
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

const DEEPEST = 3;
const MOST_FOLDERS = 2000;

/** Whether a folder seems to be a pack, or to be inside one. */
export async function isWithinPack(folder: string): Promise<boolean> {
  for (let level = 0, at = folder; level < DEEPEST; level++, at = path.dirname(at)) {
    if (await seemsPack(at)) return true;
  }
  return false;
}

/** Whether a folder seems to hold a pack. The search is bounded, as it runs in every project. */
export async function holdsPack(root: string): Promise<boolean> {
  const queue = [{ folder: root, depth: 0 }];
  for (const { folder, depth } of queue) {
    const children = await childrenOf(folder);
    if (await seemsPack(folder, children)) return true;
    for (const child of depth < DEEPEST ? children : []) {
      const isSkipped = child.name.startsWith(".") || child.name === "node_modules";
      if (!child.isFile() && !isSkipped && queue.length < MOST_FOLDERS) {
        queue.push({ folder: path.join(folder, child.name), depth: depth + 1 });
      }
    }
  }
  return false;
}

async function seemsPack(folder: string, children?: { name: string }[]): Promise<boolean> {
  if (/\.oxp$/i.test(folder)) return true;
  const names = (children ?? (await childrenOf(folder))).map((child) => child.name);
  if (names.some((name) => /^(oxp\.json|requires\.plist)$/i.test(name))) return true;
  const manifest = names.find((name) => /^manifest\.plist$/i.test(name));
  return manifest !== undefined && mentionsOolite(path.join(folder, manifest));
}

/** Apps for iOS have a manifest.plist too. Without its zero bytes, UTF-16 reads as ASCII. */
async function mentionsOolite(file: string): Promise<boolean> {
  const text = await readFile(file, "latin1").catch(() => "");
  return /oolite/i.test(text.replaceAll("\0", ""));
}

function childrenOf(folder: string) {
  return readdir(folder, { withFileTypes: true }).catch(() => []);
}
