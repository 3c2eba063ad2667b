package dev.oxp.workspace.packs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * How much of a pack is read. What parsing costs goes by a text's tokens more than by its bytes, so
 * those are counted before any parser sees a large pack. docs/command-line.md lists the figures.
 */
public final class Limits {
  private static final int MB = 1 << 20;

  public static final int LARGEST_FILE = 32 * MB;
  static final long LARGEST_ARCHIVE = 2048L * MB;
  static final int MOST_ENTRIES = 50_000;

  /** Of plists, scripts and missions. The game's own come to 5 MB, and 850,000 tokens. */
  private static final int MOST_CODE_BYTES = 32 * MB;

  private static final int MOST_TOKENS = 2_000_000;

  /** The game's planetinfo.plist has 525,000. */
  private static final int MOST_TOKENS_IN_A_FILE = 1_000_000;

  private static final int MOST_MODEL_BYTES = 512 * MB;

  private static final int LARGEST_SHADER = MB;

  private static final int LETTER = 1;
  private static final int SIGN = 2;

  /** What each byte is. A table, since a large file is counted again after every key. */
  private static final int[] KINDS =
      IntStream.range(0, 256)
          .map(
              b ->
                  b > 127 || b == '_' || Character.isLetterOrDigit(b) ? LETTER : b > ' ' ? SIGN : 0)
          .toArray();

  private record Tokens(int count) {}

  private Limits() {}

  /** The same files, with a refusal for each that is past a limit. The smallest are taken first. */
  static List<PackFile> apply(Collection<PackFile> files) {
    boolean isSmall =
        files.stream().filter(PackFile::isCode).mapToLong(PackFile::size).sum()
            <= MOST_TOKENS_IN_A_FILE;
    List<PackFile> admitted = new ArrayList<>();
    long codeBytes = 0;
    long modelBytes = 0;
    long tokens = 0;
    for (PackFile file :
        files.stream()
            .map(PackFile::original)
            .sorted(Comparator.comparingLong(PackFile::size).thenComparing(PackFile::path))
            .toList()) {
      String excess = "";
      if (file.size() > LARGEST_FILE) {
        excess = tooLarge();
      } else if (file.isShader() && file.size() > LARGEST_SHADER) {
        excess = "it is larger than the limit of " + megabytes(LARGEST_SHADER) + " for a shader";
      } else if (file.isModel() || file.isShader()) {
        modelBytes += file.size();
        excess =
            modelBytes > MOST_MODEL_BYTES
                ? "the pack's models and shaders are past the limit of "
                    + megabytes(MOST_MODEL_BYTES)
                : "";
      } else if (file.isCode() && !isSmall) {
        codeBytes += file.size();
        if (codeBytes > MOST_CODE_BYTES) {
          excess =
              "the pack's plists and scripts are past the limit of " + megabytes(MOST_CODE_BYTES);
        } else if (tokens(file) > MOST_TOKENS_IN_A_FILE) {
          excess = "it is past the limit of " + number(MOST_TOKENS_IN_A_FILE) + " words and signs";
        } else if (tokens + tokens(file) > MOST_TOKENS) {
          excess =
              "the pack's plists and scripts are past the limit of "
                  + number(MOST_TOKENS)
                  + " words and signs";
        } else {
          tokens += tokens(file);
        }
      }
      admitted.add(excess.isEmpty() ? file : file.refused(excess));
    }
    return admitted;
  }

  static void checkSize(long bytes) throws IOException {
    if (bytes > LARGEST_FILE) {
      throw new IOException(tooLarge());
    }
  }

  /** A script's data stands in a saved game as long texts, so in XML only the tags are counted. */
  static void checkSavedGame(byte[] bytes) throws IOException {
    checkSize(bytes.length);
    boolean isXml =
        new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1).startsWith("<?xml");
    long parts =
        isXml
            ? IntStream.range(0, bytes.length).filter(at -> bytes[at] == '<').count()
            : count(bytes);
    if (parts > MOST_TOKENS_IN_A_FILE) {
      throw new IOException(
          "it is past the limit of "
              + number(MOST_TOKENS_IN_A_FILE)
              + (isXml ? " tags" : " words and signs"));
    }
  }

  private static String tooLarge() {
    return "it is larger than the limit of " + megabytes(LARGEST_FILE);
  }

  static String megabytes(long bytes) {
    return number(bytes / MB) + " MB";
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static int tokens(PackFile file) {
    return file.derived(Tokens.class, unused -> new Tokens(count(file.head(LARGEST_FILE)))).count;
  }

  /** A run of letters or digits is one, and so is each other sign. */
  private static int count(byte[] text) {
    int count = 0;
    int inWord = 0;
    for (byte b : text) {
      if (b != 0) {
        int kind = KINDS[b & 0xFF];
        count += (kind >> 1) | (kind & ~inWord & LETTER);
        inWord = kind;
      }
    }
    return count;
  }
}
