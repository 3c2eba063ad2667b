package dev.oxp.workspace.packs;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * The words of a pack's scripts, plists and missions, by their hashes. It spares a search of all
 * packs from reading each one's text.
 */
public final class WordIndex {
  private final int[] hashes;

  private WordIndex(IntStream hashes) {
    int[] all = hashes.toArray();
    Arrays.sort(all);
    this.hashes =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .map(i -> all[i])
            .toArray();
  }

  static WordIndex of(Collection<PackFile> files) {
    return new WordIndex(
        files.stream()
            .filter(PackFile::isCode)
            .flatMapToInt(file -> Arrays.stream(of(file).hashes)));
  }

  public static WordIndex of(PackFile file) {
    return file.derived(WordIndex.class, unused -> of(file.text()));
  }

  public static WordIndex of(String text) {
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
    return new WordIndex(hashes.build());
  }

  public static boolean isOfAWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }

  /** False only if it surely lacks one of the other's words. */
  public boolean mayHave(WordIndex other) {
    for (int hash : other.hashes) {
      if (Arrays.binarySearch(hashes, hash) < 0) {
        return false;
      }
    }
    return true;
  }
}
