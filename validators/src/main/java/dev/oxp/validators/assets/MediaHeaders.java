package dev.oxp.validators.assets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.oxp.workspace.tables.TableFiles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Checks an image or a sound by its first bytes. Each answer completes "This file ...". */
final class MediaHeaders {
  /** An Ogg page's header with the longest table of segments, and Vorbis's first packet. */
  static final int LENGTH = 27 + 255 + 30;

  private static final String PNG = "\u0089PNG\r\n\u001a\n";
  private static final int PNG_HEADER = 33;

  /** The bit depths that PNG allows for each colour type. */
  private static final Map<Integer, Set<Integer>> DEPTHS =
      Map.of(
          0, Set.of(1, 2, 4, 8, 16),
          2, Set.of(8, 16),
          3, Set.of(1, 2, 4, 8),
          4, Set.of(8, 16),
          6, Set.of(8, 16));

  private static final Map<Pattern, String> FORMATS = new LinkedHashMap<>();

  static {
    TableFiles.rows("schema/signatures.tsv")
        .forEach(row -> FORMATS.put(Pattern.compile(row.get(0), Pattern.DOTALL), row.get(1)));
  }

  private MediaHeaders() {}

  static Optional<String> faultAsPng(byte[] head) {
    String text = new String(head, ISO_8859_1);
    if (!text.startsWith(PNG)) {
      return Optional.of(
          text.startsWith("PNG", 1)
              ? "is a PNG that was damaged by copying it as text"
              : other(text, "a PNG"));
    }
    return head.length >= PNG_HEADER && text.startsWith("IHDR", 12) && isIntact(head)
        ? Optional.empty()
        : Optional.of("has a damaged PNG header");
  }

  private static boolean isIntact(byte[] png) {
    ByteBuffer header = ByteBuffer.wrap(png);
    CRC32 sum = new CRC32();
    sum.update(png, 12, 17);
    return header.getInt(16) > 0
        && header.getInt(20) > 0
        && DEPTHS.getOrDefault((int) png[25], Set.of()).contains((int) png[24])
        && header.getInt(29) == (int) sum.getValue();
  }

  /**
   * The decoder skips what stands before the first page, such as an ID3 tag, and streams that are
   * not Vorbis, so only a file that is known to be something else is at fault.
   */
  static Optional<String> faultAsVorbis(byte[] head) {
    String text = new String(head, ISO_8859_1);
    boolean isShort = head.length < LENGTH;
    return !text.contains("\u0001vorbis") && (isShort || format(text).isPresent())
        ? Optional.of(other(text, "Ogg Vorbis"))
        : Optional.empty();
  }

  private static String other(String head, String wanted) {
    return format(head).map(name -> "is " + name + ", not " + wanted).orElse("is not " + wanted);
  }

  private static Optional<String> format(String head) {
    return FORMATS.entrySet().stream()
        .filter(format -> format.getKey().matcher(head).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
