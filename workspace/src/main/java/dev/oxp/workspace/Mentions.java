package dev.oxp.workspace;

import dev.oxp.workspace.packs.PackFile;

/**
 * A rough search for names in files whose meaning we do not follow. It only ever silences rules.
 */
final class Mentions {
  private Mentions() {}

  /** Whether the name stands in the text as a whole, and not as part of a longer name. */
  static boolean in(PackFile file, String name) {
    if (name.isEmpty() || !(file.isScript() || file.isPlist() || file.isMission())) {
      return false;
    }
    String text = file.text();
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (!continuesName(text, at - 1) && !continuesName(text, at + name.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean continuesName(String text, int index) {
    return index >= 0
        && index < text.length()
        && (Character.isLetterOrDigit(text.charAt(index)) || "_-".indexOf(text.charAt(index)) >= 0);
  }
}
