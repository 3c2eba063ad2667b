import path from "node:path";

export const PLIST = "oolite-plist";
export const MISSION = "oolite-mission";
export const SHADER = "oolite-shader";
export const LANGUAGES = [PLIST, MISSION, SHADER];

/** The language that a file should have if it is in a pack. Other projects use these endings too. */
export function languageInPack(file: string): string | undefined {
  const ending = path.extname(file).toLowerCase();
  if (ending === ".plist") return PLIST;
  return /^\.(vertex|fragment|vert|frag|vs|fs)$/.test(ending) ? SHADER : undefined;
}
