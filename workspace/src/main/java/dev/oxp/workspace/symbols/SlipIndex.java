package dev.oxp.workspace.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds, among many names, those that one is {@linkplain Slips#isMistyped mistyped} for. Such a
 * slip swaps two letters, or loses or doubles one, so it keeps the sum of the letters or changes it
 * by one letter's share.
 */
public final class SlipIndex {
  private static final int LETTERS = 26;

  private final Map<Integer, List<String>> bySum = new HashMap<>();

  public SlipIndex(Collection<String> names) {
    for (String name : names) {
      bySum.computeIfAbsent(sum(name), unused -> new ArrayList<>(1)).add(name);
    }
  }

  public List<String> mistypedAs(String written) {
    List<String> found = new ArrayList<>(0);
    int sum = sum(written);
    collect(sum, written, found);
    for (int letter = 0; letter < LETTERS; letter++) {
      collect(sum + share(letter), written, found);
      collect(sum - share(letter), written, found);
    }
    return found;
  }

  private void collect(int sum, String written, List<String> found) {
    List<String> names = bySum.get(sum);
    for (int i = 0; names != null && i < names.size(); i++) {
      if (Slips.isMistyped(written, names.get(i))) {
        found.add(names.get(i));
      }
    }
  }

  private static int sum(String name) {
    int sum = 0;
    for (int i = 0; i < name.length(); i++) {
      int letter = Slips.letter(name.charAt(i));
      sum += letter < 0 ? 0 : share(letter);
    }
    return sum;
  }

  /** Any numbers will do whose sums seldom meet. */
  private static int share(int letter) {
    return Integer.rotateLeft(0x9E3779B9 * (letter + 1), letter);
  }
}
