package dev.oxp.gamelink.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * A message of the game's debug protocol: four bytes of length, and then an XML plist.
 *
 * @param colourKey for output, what kind it is, such as {@code log}
 */
record ConsolePacket(String type, String message, String colourKey) {
  /** The game's first packet has three short entries. */
  static final int LARGEST_GREETING = 4096;

  static final int LARGEST = 1 << 20;

  /** Bytes that are no packet. Unless it was the length that was wrong, the next may be read. */
  static final class Malformed extends IOException {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  static ConsolePacket of(String type, String message) {
    return new ConsolePacket(type, message, "");
  }

  /** The length of the next packet, which says nothing of how much will really come. */
  static long readLength(DataInputStream in) throws IOException {
    return Integer.toUnsignedLong(in.readInt());
  }

  /** Reads a packet, or throws without reading its body if that is longer than the limit. */
  static ConsolePacket read(DataInputStream in, long length, int limit) throws IOException {
    if (length > limit) {
      throw new Malformed("a packet of " + length + " bytes is over the limit of " + limit);
    }
    byte[] body = in.readNBytes((int) length);
    if (body.length < length) {
      throw new EOFException();
    }
    Optional<Dictionary> fields =
        PlistReader.isXml(new String(body, UTF_8))
            ? PlistReader.read(body, PlistKind.PLAIN).dictionary()
            : Optional.empty();
    return fields
        .flatMap(ConsolePacket::from)
        .orElseThrow(() -> new Malformed("a packet is not an XML dictionary with a packet type"));
  }

  private static Optional<ConsolePacket> from(Dictionary fields) {
    return fields
        .string("packet type")
        .map(
            type ->
                new ConsolePacket(
                    type,
                    fields.string("message").orElse(""),
                    fields.string("color key").orElse("")));
  }

  byte[] bytes() {
    byte[] body =
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\"><dict>"
                + entry("packet type", type)
                + entry("message", message)
                + entry("color key", colourKey)
                + "</dict></plist>")
            .getBytes(UTF_8);
    return ByteBuffer.allocate(Integer.BYTES + body.length).putInt(body.length).put(body).array();
  }

  private static String entry(String key, String value) {
    return value.isEmpty()
        ? ""
        : "<key>%s</key><string>%s</string>"
            .formatted(key, XmlEscapers.xmlContentEscaper().escape(value));
  }
}
