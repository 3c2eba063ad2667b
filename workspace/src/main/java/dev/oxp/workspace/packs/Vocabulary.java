package dev.oxp.workspace.packs;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * The words of a pack's scripts, plists and missions, by their hashes. It spares a search of all
 * packs from reading each one's text.
 */
public final class Vocabulary {
  private final int[] hashes;

  private Vocabulary(IntStream hashes) {
    int[] all = hashes.toArray();
    Arrays.sort(all);
    this.hashes =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .map(i -> all[i])
            .toArray();
  }

  static Vocabulary of(Collection<PackFile> files) {
    return new Vocabulary(
        files.stream()
            .filter(PackFile::isCode)
            .flatMapToInt(file -> Arrays.stream(of(file).hashes)));
  }

  public static Vocabulary of(PackFile file) {
    return file.derived(Vocabulary.class, unused -> of(file.text()));
  }

  public static Vocabulary of(String text) {
    IntStream.Builder hashes = IntStream.builder();
    for (int at = 0; at < text.length(); at++) {
      int hash = 0;
      int start = at;
      for (; at < text.length() && isOfAWord(text.charAt(at)); at++) {
        hash = 31 * hash + text.charAt(at);
      }
      if (at > start) {
        hashes.add(hash);
      }
    }
    return new Vocabulary(hashes.build());
  }

  public static boolean isOfAWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }

  /** False only if it surely lacks one of the other's words. */
  public boolean mayHave(Vocabulary other) {
    for (int hash : other.hashes) {
      if (Arrays.binarySearch(hashes, hash) < 0) {
        return false;
      }
    }
    return true;
  }
}
