package dev.oxp.dsl.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A file's bytes as text, whatever an editor saved them as.
 *
 * @param text the text, without any byte-order mark
 * @param foreign the offsets of characters that were not UTF-8, and were read as Windows-1252
 */
public record DecodedText(String text, Encoding encoding, List<Integer> foreign) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** What the first bytes of a file say about it. */
  public enum Encoding {
    PLAIN("UTF-8", "UTF-8", false),
    UTF_8_MARKED("UTF-8 with a byte-order mark (BOM)", "UTF-8", true),
    UTF_32_LITTLE("UTF-32", "UTF-32LE", true),
    UTF_32_BIG("UTF-32", "UTF-32BE", true),
    UTF_16_LITTLE("UTF-16", "UTF-16LE", true),
    UTF_16_BIG("UTF-16", "UTF-16BE", true);

    private final String label;
    private final Charset charset;
    private final String mark;

    @SuppressWarnings("ImmutableEnumChecker") // Only read, and only in this file.
    private final byte[] markBytes;

    Encoding(String label, String charset, boolean marked) {
      this.label = label;
      this.charset = Charset.forName(charset);
      this.mark = marked ? "\uFEFF" : "";
      this.markBytes = encode("");
    }

    public String label() {
      return label;
    }

    /** The bytes that an editor would save, keeping this encoding. */
    public byte[] encode(String text) {
      return (mark + text).getBytes(charset);
    }
  }

  public static DecodedText of(byte[] bytes) {
    for (Encoding encoding : Encoding.values()) {
      byte[] mark = encoding.markBytes;
      if (mark.length > 0
          && bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return decode(bytes, mark.length, encoding);
      }
    }
    if (bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0)) {
      int high = bytes[0] == 0 ? 0 : 1;
      if (bytes[high + 2] == 0) {
        return decode(bytes, 0, high == 0 ? Encoding.UTF_16_BIG : Encoding.UTF_16_LITTLE);
      }
    }
    return decode(bytes, 0, Encoding.PLAIN);
  }

  /**
   * A file's bytes with edits to its text made, and all other bytes as they were, even those that
   * are not UTF-8. Empty if the encoding is too damaged for that.
   */
  public static Optional<byte[]> edit(byte[] bytes, List<Edit> edits) {
    DecodedText old = of(bytes);
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    int offset = 0;
    int read = bytes.length - old.size(new Span(0, old.text.length()));
    if (read < 0) {
      return Optional.empty();
    }
    edited.write(bytes, 0, read);
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(e -> e.span().start())).toList()) {
      int kept = old.size(new Span(offset, edit.span().start()));
      edited.write(bytes, read, kept);
      edited.writeBytes(edit.text().getBytes(old.encoding.charset));
      read += kept + old.size(edit.span());
      offset = edit.span().end();
    }
    edited.write(bytes, read, bytes.length - read);
    return Optional.of(edited.toByteArray())
        .filter(result -> of(result).text.equals(new Fix("", edits).applyTo(old.text)));
  }

  /** In bytes. A foreign character was one byte. */
  private int size(Span span) {
    int size = text.substring(span.start(), span.end()).getBytes(encoding.charset).length;
    for (int offset : foreign) {
      if (span.start() <= offset && offset < span.end()) {
        size -= text.substring(offset, offset + 1).getBytes(UTF_8).length - 1;
      }
    }
    return size;
  }

  private static DecodedText decode(byte[] bytes, int start, Encoding encoding) {
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    if (!encoding.charset.equals(UTF_8)) {
      return new DecodedText(encoding.charset.decode(in).toString(), encoding, List.of());
    }
    String whole = new String(bytes, start, bytes.length - start, UTF_8);
    if (whole.indexOf('\uFFFD') < 0) {
      return new DecodedText(whole, encoding, List.of());
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer out = CharBuffer.allocate(bytes.length);
    List<Integer> foreign = new ArrayList<>();
    while (decoder.decode(in, out, true).isError()) {
      foreign.add(out.position());
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return new DecodedText(out.flip().toString(), encoding, foreign);
  }
}
