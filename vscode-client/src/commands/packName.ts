/** The folder for a pack. The game loads one only if its name ends in `.oxp`. */
export function folderNameOf(name: string): string {
  return `${stemOf(name)}.oxp`;
}

/** Why a name cannot be used. It must suit Windows, since packs are shared. */
export function faultIn(name: string): string | undefined {
  const stem = stemOf(name);
  const forbidden = /[<>:"/\\|?*]/.exec(stem);
  if (!stem) return "Give the pack a name.";
  if (forbidden) return `A folder's name cannot have ${forbidden[0]} in it.`;
  if (stem.startsWith(".")) return "A name that starts with a dot would hide the folder.";
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem))
    return "Windows keeps that name for itself.";
  return undefined;
}

function stemOf(name: string): string {
  return name.trim().replace(/\s*\.oxp$/i, "");
}
