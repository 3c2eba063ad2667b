package dev.oxp.workspace;

import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.WordIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A rough search for names in files whose meaning we do not follow. */
public final class NameSearch {
  private NameSearch() {}

  /** With this few packs, searching their text is quicker than indexing their words. */
  private static final int FEW_PACKS = 4;

  static Optional<PackFile> find(List<Pack> packs, String name, Predicate<PackFile> among) {
    WordIndex words = WordIndex.of(name);
    Stream<PackFile> files =
        packs.size() <= FEW_PACKS
            ? packs.stream().flatMap(pack -> pack.files().stream()).filter(PackFile::isCode)
            : packs.stream()
                .filter(pack -> pack.vocabulary().mayHave(words))
                .flatMap(pack -> pack.files().stream())
                .filter(file -> file.isCode() && WordIndex.of(file).mayHave(words));
    return files.filter(file -> among.test(file) && in(file, name)).findFirst();
  }

  /** Whether the name stands in the text as a whole, and not as part of a longer name. */
  public static boolean in(PackFile file, String name) {
    if (name.isEmpty() || !file.isCode()) {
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
    return index >= 0 && index < text.length() && WordIndex.isOfAWord(text.charAt(index));
  }
}
