package dev.oxp.workspace.packs;

import java.util.Collection;

/**
 * The words of a pack's scripts, plists and missions, by their hashes. It spares a search of all
 * packs from reading each one's text.
 */
public final class WordIndex {
  private static final int MIXER = 0x01000193;

  /** A hash table with open addressing, in which 0 is a free place. Its size is a power of two. */
  private int[] table = new int[2];

  private int count;

  private WordIndex() {}

  static WordIndex of(Collection<PackFile> files) {
    WordIndex all = new WordIndex();
    files.stream().filter(PackFile::isCode).forEach(file -> all.addAll(of(file).table));
    return all;
  }

  public static WordIndex of(PackFile file) {
    return file.derived(WordIndex.class, unused -> of(file.text()));
  }

  public static WordIndex of(String text) {
    WordIndex words = new WordIndex();
    int hash = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isOfAWord(c)) {
        hash = hash * MIXER + c;
      } else if (hash != 0) {
        words.add(hash);
        hash = 0;
      }
    }
    words.add(hash);
    return words;
  }

  public static boolean isOfAWord(char c) {
    return c < 128
        ? ((c >= 'a' && c <= 'z')
            || (c >= 'A' && c <= 'Z')
            || (c >= '0' && c <= '9')
            || c == '_'
            || c == '-')
        : Character.isLetterOrDigit(c);
  }

  /** False only if it surely lacks one of the other's words. */
  public boolean mayHave(WordIndex other) {
    for (int hash : other.table) {
      if (hash != 0 && table[placeOf(hash)] != hash) {
        return false;
      }
    }
    return true;
  }

  private int placeOf(int hash) {
    int place = ((hash * MIXER) >>> 7) & (table.length - 1);
    while (table[place] != 0 && table[place] != hash) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private void add(int hash) {
    int place = placeOf(hash);
    if (table[place] != hash) {
      table[place] = hash;
      if (++count * 4 > table.length * 3) {
        int[] old = table;
        table = new int[old.length * 2];
        count = 0;
        addAll(old);
      }
    }
  }

  private void addAll(int[] hashes) {
    for (int hash : hashes) {
      add(hash);
    }
  }
}
