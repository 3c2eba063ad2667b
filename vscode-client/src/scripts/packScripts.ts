// Which scripts are our server's. Both the extension and the TypeScript plug-in ask this.
import path from "node:path";
import { packAround } from "../files/heuristics";

/** As in package.json. */
export const PLUGIN = "oxp-typescript-plugin";

/** What the extension tells the plug-in about the language server. */
export interface ServerReach {
  readonly packs?: readonly string[];
  readonly isStopped?: boolean;
}

export function isPackScript(file: string, { packs = [], isStopped }: ServerReach = {}): boolean {
  if (isStopped || !/\.js$/i.test(file) || !path.isAbsolute(file)) return false;
  const folder = path.dirname(path.resolve(file));
  const pack = packAround(folder) ?? packs.find((each) => isWithin(each, folder));
  return pack !== undefined && isScriptFolder(path.relative(pack, folder));
}

/** Where the game's scripts and our tests are. Those in other folders are the author's tools. */
function isScriptFolder(relative: string): boolean {
  return /^($|(Scripts|AIs|Config|Tests)($|[\\/]))/i.test(relative);
}

function isWithin(pack: string, folder: string): boolean {
  const relative = path.relative(pack, folder);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
